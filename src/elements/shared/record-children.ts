import { isPlainlyNotAudio } from '../../attributes/links.js';
import type { DescribedAudio } from '../../audio/records/description.js';

/** What an element's `src` and children say. */
export interface RecordMarkup {
  audio: DescribedAudio;
  /** The links among the tracks that lead to something else. */
  otherLinks: HTMLAnchorElement[];
}

/** `src` comes before `<source>` children, and those before links, which then are only for browsers without script. */
export function readMarkup(element: Element, src: string): RecordMarkup {
  if (src) return { audio: { src }, otherLinks: [] };
  const formats = [...element.querySelectorAll<HTMLSourceElement>(':scope > source[src]')];
  if (formats.length > 0) return { audio: { formats }, otherLinks: [] };
  const links = [...element.querySelectorAll<HTMLAnchorElement>('a[href]')];
  const tracks = links
    .filter((link) => !isPlainlyNotAudio(link))
    .map((link) => ({ src: link.href, title: link.textContent.trim() }));
  return { audio: { tracks }, otherLinks: links.filter(isPlainlyNotAudio) };
}
