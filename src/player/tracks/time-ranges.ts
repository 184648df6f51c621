import { isRange, type Track } from './track.js';

/** From and to, in seconds. */
export type Range = readonly [number, number];

export const rangesIn = (ranges: TimeRanges): Range[] =>
  Array.from({ length: ranges.length }, (_, index) => [ranges.start(index), ranges.end(index)]);

/** In order, with those that touch made one and the empty ones left out. */
export function timeRangesOf(ranges: readonly Range[]): TimeRanges {
  const merged: [number, number][] = [];
  for (const [from, to] of ranges.filter(([from, to]) => from < to).sort(([a], [b]) => a - b)) {
    const last = merged.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return { length: merged.length, start: (index) => merged[index][0], end: (index) => merged[index][1] };
}

/** A source's ranges, as seconds into one of its tracks. */
export function withinTrack(ranges: TimeRanges, track: Track | undefined): TimeRanges {
  if (!track || !isRange(track)) return ranges;
  const { start, end = Infinity } = track;
  return timeRangesOf(
    rangesIn(ranges).map(([from, to]) => [Math.max(from, start) - start, Math.min(to, end) - start]),
  );
}
