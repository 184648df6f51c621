import { fileName, type Source } from '../formats/source.js';

/** A range of a source, in seconds. Several tracks may share a source. */
export interface Track {
  readonly source: Source;
  readonly start: number;
  /** Without one, it runs to the source's end. */
  readonly end?: number;
  /** What the page called it. */
  readonly title?: string;
  /** What a playlist calls it, often as "Artist - Title". It fills what the tags lack. */
  readonly caption?: string;
  /** The title of the list that it is from. */
  readonly album?: string;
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

export const isSameTrack = ({ source, start }: Track, other: Track | undefined): boolean =>
  source === other?.source && start === other.start;

/** Whether the sound of one track runs straight on into the other. */
export const adjoins = (first: Track, second: Track): boolean =>
  first.source === second.source && first.end === second.start;

/** An `.m3u8` among others is taken for HLS, so that a page of stations asks for none of them. */
export const isList = (source: Source, { alone }: { alone: boolean }): boolean =>
  source.kind === 'list' || (alone ? /\.(m3u8?|pls|cue)$/i : /\.(m3u|pls|cue)$/i).test(fileName(source));

/** '' if neither the tags nor the file's name gives one. */
export const titleOfSource = (source: Source): string =>
  source.tags?.title || fileName(source).replace(/\.\w{2,4}$/, '');

const CAPTION_DASH = ' - ';

/** A caption is split only where the tags confirm one half, since a title may have a dash of its own. */
function captionedTitle({ caption, source }: Track): string | undefined {
  const { artist } = source.tags ?? {};
  const byline = artist + CAPTION_DASH;
  return artist && caption?.startsWith(byline) ? caption.slice(byline.length) : caption;
}

/** Who the file says that it is by, or else its caption. */
export function artistOf({ caption, source }: Track): string | undefined {
  const { artist, title } = source.tags ?? {};
  const ending = CAPTION_DASH + title;
  return artist || (title && caption?.endsWith(ending) ? caption.slice(0, -ending.length) : undefined);
}

/** A file's title is not that of each of its parts. */
export function titleOf(track: Track): string {
  const { title, source } = track;
  if (isRange(track)) return title || captionedTitle(track) || '';
  return title || source.tags?.title || captionedTitle(track) || titleOfSource(source);
}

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
    album: track.album,
    start: index > 0 ? start : 0,
    end: marks.at(index + 1)?.start,
  }));
}
