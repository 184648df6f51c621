import { warn } from '../../attributes/format.js';

export interface LoadedPicture {
  src: string;
  width: number;
  height: number;
  /** Another is on its way. */
  isOutdated?: boolean;
}

/** Some browsers report no size for an SVG that states none. */
const UNSTATED_SIZE = 60;

/** Gives the picture at a URL once it has loaded, and the last one until then. `onChange` says when to ask again. */
export function createPictureLoader(
  tag: string,
  attribute: string,
  onChange: () => void,
): (url: string) => LoadedPicture | undefined {
  let wanted = '';
  let loaded: LoadedPicture | undefined;

  function load(url: string): void {
    const image = new Image();
    const settle = (picture: LoadedPicture | undefined): void => {
      if (url !== wanted) return;
      loaded = picture;
      if (!picture) warn(tag, attribute, url, 'The picture could not be loaded.');
      // Old IE loads a cached picture in the middle of our asking for it.
      setTimeout(onChange, 0);
    };
    image.onload = () => {
      const width = image.width || UNSTATED_SIZE;
      settle({ src: image.src, width, height: image.height || width });
    };
    image.onerror = () => settle(undefined);
    image.src = url;
  }

  return (url) => {
    if (url !== wanted) {
      wanted = url;
      if (loaded) loaded.isOutdated = true;
      if (url) load(url);
      else loaded = undefined;
    }
    return loaded;
  };
}
