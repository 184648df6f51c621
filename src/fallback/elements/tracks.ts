import { isPlainlyNotAudio } from '../../attributes/links.js';
import { each } from '../dom.js';

export interface Track {
  src: string;
  title: string;
  /** A link that is not audio, and so is only listed. */
  isOther?: boolean;
}

function fileName(url: string): string {
  const name = url
    .replace(/[?#].*/, '')
    .replace(/.*\//, '')
    .replace(/\.\w{1,5}$/, '');
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

const loneTrack = (player: HTMLElement, src: string): Track => ({
  src,
  title: player.getAttribute('label') || fileName(src),
});

/** What the page has put in its own element. */
export const trackIn = (player: HTMLElement, media: HTMLMediaElement): Track =>
  loneTrack(player, media.src || media.currentSrc);

/** The first `<source>` that may play, or in a browser that can play none, the first. */
function chooseFormat(content: HTMLElement): string {
  const audio = document.createElement('audio');
  let first = '';
  let playable = '';
  each(content.getElementsByTagName('source'), (format) => {
    const src = format.getAttribute('src') ?? '';
    const type = format.getAttribute('type');
    first ||= src;
    if (!type || (audio.canPlayType && audio.canPlayType(type))) playable ||= src;
  });
  return playable || first;
}

/** A player's `src` or `<source>`, or else the links in `content`. */
export function readTracks(player: HTMLElement, content: HTMLElement): Track[] {
  const src = player.getAttribute('src') || chooseFormat(content);
  if (src) return [loneTrack(player, src)];
  const tracks: Track[] = [];
  each(content.getElementsByTagName('a'), (link) => {
    const title = (link.textContent ?? link.innerText).replace(/^\s+|\s+$/g, '');
    if (link.href)
      tracks.push({ src: link.href, title: title || fileName(link.href), isOther: isPlainlyNotAudio(link) });
  });
  return tracks;
}
