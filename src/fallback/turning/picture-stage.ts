import type { Stage } from './turner.js';

const FRAME_CLASS = 'turntable-picture';

/** Leaves the child `<img>` in the flow, unseen, to give the size; a copy of it turns on top. */
export function createPictureStage(element: HTMLElement, original: HTMLImageElement): Stage {
  const picture = document.createElement('img');
  // Layout, which the filter needs, and a frame for the offsets.
  element.style.display = 'inline-block';
  // A clone comes with a frame that nothing moves.
  const stale = original.parentNode as HTMLElement | null;
  const frame = element.insertBefore(document.createElement('span'), element.firstChild);
  frame.className = FRAME_CLASS;
  frame.style.cssText = 'display:block;position:relative;zoom:1;direction:ltr';
  frame.appendChild(original).style.display = 'block';
  if (stale?.className === FRAME_CLASS) element.removeChild(stale);
  frame.appendChild(picture).style.cssText =
    'position:absolute;left:0;top:0;margin:0;max-width:none;display:none';

  let width = 0;
  let height = 0;

  return {
    setSrc(src) {
      if (src) original.src = src;
    },
    hasResized: () => original.offsetWidth !== width || original.offsetHeight !== height,
    layOut() {
      // Never the turning picture: under the filter its `offsetWidth` is the envelope's.
      width = original.offsetWidth;
      height = original.offsetHeight;
      if (!width || !height) return undefined;
      if (picture.src !== original.src) picture.src = original.src;
      picture.alt = original.alt;
      picture.style.width = width + 'px';
      picture.style.height = height + 'px';
      picture.style.display = 'block';
      original.style.visibility = 'hidden';
      return { element: picture, size: { width, height }, canBeCopied: true };
    },
  };
}

/** An element's child picture, or a new one for its `src`. */
export function findOriginal(element: HTMLElement): HTMLImageElement {
  const child = element.getElementsByTagName('img')[0] as HTMLImageElement | undefined;
  if (child) return child;
  const created = document.createElement('img');
  created.alt = element.getAttribute('label') || '';
  element.style.display = 'inline-block';
  // An empty element with a width has it from CSS, which then sizes the picture too.
  if (element.offsetWidth) created.style.width = '100%';
  return created;
}
