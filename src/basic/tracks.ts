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

/** A player's `src`, or else the links in `content`. */
export function readTracks(player: HTMLElement, content: HTMLElement): Track[] {
  const src = player.getAttribute('src');
  if (src) return [{ src, title: player.getAttribute('label') || fileName(src) }];
  const tracks: Track[] = [];
  each(content.getElementsByTagName('a'), (link) => {
    const title = (link.textContent ?? link.innerText).replace(/^\s+|\s+$/g, '');
    if (link.href) tracks.push({ src: link.href, title: title || fileName(link.href) });
  });
  return tracks;
}
