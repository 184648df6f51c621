import { isRange, type Track } from './track.js';

/** A source's ranges, as seconds into one of its tracks. */
export function withinTrack(ranges: TimeRanges, track: Track | undefined): TimeRanges {
  if (!track || !isRange(track)) return ranges;
  const { start, end = Infinity } = track;
  const inside = Array.from({ length: ranges.length }, (_, index) => [
    Math.max(ranges.start(index), start) - start,
    Math.min(ranges.end(index), end) - start,
  ]).filter(([from, to]) => from < to);
  return { length: inside.length, start: (index) => inside[index][0], end: (index) => inside[index][1] };
}
