import { fileName, type Source } from '../formats/source.js';

/** A range of a source, in seconds. Several tracks may share a source. */
export interface Track {
  readonly source: Source;
  readonly start: number;
  /** Without one, it runs to the source's end. */
  readonly end?: number;
  /** What the page called it. */
  readonly title?: string;
  /** Who a cue sheet says is on it. */
  readonly artist?: string;
  /** The page's link, where that is more than the source's URL. */
  readonly link?: string;
}

export const wholeOf = (source: Source, title?: string): Track => ({ source, start: 0, title });

export const isRange = ({ start, end }: Track): boolean => start > 0 || end !== undefined;

/** In seconds, given its source's. A range may claim more than there is. */
export const lengthOf = ({ source, start, end }: Track, duration = source.duration): number =>
  Math.max(0, (end === undefined || duration < end ? duration : end) - start);

export const isLive = (track: Track | undefined): boolean => track?.source.duration === Infinity;

/** Whether the sound of one track runs straight on into the other. */
export const adjoins = (first: Track, second: Track): boolean =>
  first.source === second.source && first.end === second.start;

/** An `.m3u8` among others is taken for HLS, so that a page of stations asks for none of them. */
export const isList = (source: Source, { alone }: { alone: boolean }): boolean =>
  source.kind === 'list' || (alone ? /\.(m3u8?|pls|cue)$/i : /\.(m3u|pls|cue)$/i).test(fileName(source));

/** '' if neither the tags nor the file's name gives one. */
export const titleOfSource = (source: Source): string =>
  source.tags?.title || fileName(source).replace(/\.\w{2,4}$/, '');

/** A file's title is not that of each of its parts. */
export const titleOf = (track: Track): string =>
  track.title || (isRange(track) ? '' : titleOfSource(track.source));

/** The track itself, unless it is a whole file with chapters. */
export function chaptersOf(track: Track): Track[] {
  const { source } = track;
  const marks = (isRange(track) ? [] : (source.tags?.chapters ?? []))
    .filter(({ start }) => start < source.duration)
    // Of those that start together the last counts, and that is one with a title if any has.
    .sort((a, b) => a.start - b.start || Number(!!a.title) - Number(!!b.title))
    .filter(({ start }, index, all) => start !== all[index + 1]?.start);
  if (marks.length < 2) return [track];
  return marks.map(({ start, title }, index) => ({
    source,
    title,
    artist: track.artist,
    start: index > 0 ? start : 0,
    end: marks.at(index + 1)?.start,
  }));
}
