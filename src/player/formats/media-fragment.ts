import { secondsIn } from '../../attributes/clock-time.js';

/** A link such as `side.flac#t=4,9` names a range, in the form of W3C Media Fragments. */
export function rangeOf(link: string): { url: string; start: number; end?: number } | undefined {
  const [, url, from, to] = /^([^#]*)#(?:.*&)?t=(?:npt:)?([\d:.]*)(?:,([\d:.]+))?(?:&|$)/.exec(link) ?? [];
  const start = from ? secondsIn(from) : 0;
  const end = to ? secondsIn(to) : undefined;
  return url && start < (end ?? Infinity) ? { url, start, end } : undefined;
}
