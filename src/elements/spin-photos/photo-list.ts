// Which photos there are, and in what order they are wanted.
import { modulo } from '../../math/numbers.js';

const MOST_PHOTOS = 720;

/** As in a shell: `{1..36}`, `{01..36}` or `{0..350..10}`. An editor may have escaped the braces. */
const RANGE = /(?:\{|%7B) *(\d+) *\.\. *(\d+) *(?:\.\. *(0*[1-9]\d*) *)?(?:\}|%7D)/i;

export interface PhotoList {
  urls: readonly string[];
  /** Why there are none. */
  refusal?: string;
}

const refuse = (refusal: string): PhotoList => ({ urls: [], refusal });

const refuseCount = (count: number): PhotoList =>
  refuse(`takes at most ${MOST_PHOTOS} photos, and was given ${count.toLocaleString('en')}.`);

function listOfPattern(src: string): PhotoList {
  const [range, first, last, step = 1] = RANGE.exec(src) ?? [];
  if (!range) {
    if (/^(?!data:).*\{.*\}/i.test(src))
      return refuse(`found no range in src="${src}". Write it as in shoe-{01..36}.jpg.`);
    return { urls: src ? [src] : [] };
  }
  const distance = Number(last) - Number(first);
  const count = Math.floor(Math.abs(distance) / Number(step)) + 1;
  if (!(count <= MOST_PHOTOS)) return refuseCount(count);
  const digits = Math.max(...[first, last].map((end) => (end.startsWith('0') ? end.length : 0)));
  const numberAt = (index: number): string =>
    String(Number(first) + index * Number(step) * Math.sign(distance)).padStart(digits, '0');
  return { urls: Array.from({ length: count }, (_, index) => src.replaceAll(range, numberAt(index))) };
}

/** `frames` comes before `src`. */
export function listOf(src: string, frames: unknown): PhotoList {
  if (frames == null) return listOfPattern(src.trim());
  if (!Array.isArray(frames)) return refuse('needs an array of URLs for frames.');
  return frames.length > MOST_PHOTOS ? refuseCount(frames.length) : { urls: frames.map(String) };
}

/** Every index once: `first`, then the one opposite, then those halfway between, and so on. */
export function coarseToFine(count: number, first: number): number[] {
  const order = new Set<number>();
  for (let parts = 1; order.size < count; parts *= 2)
    for (let part = 0; part < parts; part++) order.add((first + Math.floor((part * count) / parts)) % count);
  return [...order];
}

/** What `find` gives for the nearest index that it gives anything for, either way round. */
export function findNearest<Found>(
  count: number,
  index: number,
  find: (index: number) => Found | undefined,
): Found | undefined {
  for (let away = 0; away <= count / 2; away++) {
    const found = find(modulo(index - away, count)) ?? find(modulo(index + away, count));
    if (found) return found;
  }
  return undefined;
}
