import { each } from '../legacy/dom.js';

export interface Track {
  src: string;
  title: string;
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

/** A player's `src`, or else the links in `content`. */
export function readTracks(player: HTMLElement, content: HTMLElement): Track[] {
  const src = player.getAttribute('src');
  if (src) return [loneTrack(player, src)];
  const tracks: Track[] = [];
  each(content.getElementsByTagName('a'), (link) => {
    const title = (link.textContent ?? link.innerText).replace(/^\s+|\s+$/g, '');
    if (link.href) tracks.push({ src: link.href, title: title || fileName(link.href) });
  });
  return tracks;
}
