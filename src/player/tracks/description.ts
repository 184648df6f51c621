import type { Pressing } from '../../attributes/pressing.js';
import type { RecordSize } from '../../math/record-sizes.js';
import { rangeOf } from '../formats/media-fragment.js';
import type { Source, SourceFormat } from '../formats/source.js';
import { type Track, wholeOf } from './track.js';

/** What is printed on a record. */
export interface RecordDetails extends Pressing {
  label: string;
  artist: string;
  cover: string;
  size: RecordSize;
  /** The speed it was cut at. */
  rpm: number;
  /** CSS colours of the record's own, in place of the player's `--record-color` and `--record-second-color`. */
  color?: string;
  secondColor?: string;
}

/** A record as a page describes it: with `src` or with `tracks`. */
export interface RecordDescription extends Partial<RecordDetails> {
  src?: string;
  tracks?: readonly (string | { src: string; title?: string })[];
}

/** The audio that markup names: one file, one recording in several formats, or tracks. */
export interface DescribedAudio {
  src?: string;
  formats?: SourceFormat[];
  tracks?: { src: string; title: string }[];
}

/** The same, with the likeliest of several formats as its `src`. */
export function playableOf(
  { src, formats, tracks }: DescribedAudio,
  canPlayType: (type: string) => boolean,
): DescribedAudio {
  const mayPlay = ({ type }: SourceFormat): boolean => !type || canPlayType(type);
  return { src: formats ? (formats.find(mayPlay) ?? formats[0]).src : src, tracks };
}

/** The record on a player. */
export interface RecordInfo extends Readonly<RecordDetails> {
  /** A duration is in seconds: NaN until it is known, and Infinity for a live stream. */
  readonly tracks: readonly { src: string; title: string; duration: number; artist?: string }[];
}

/**
 * The tracks that a description names. They take over the sources of `known`, with all that was found out. A lone `src`
 * keeps its fragment, which means what it does to `<audio>`.
 */
export function tracksOf(
  { src, tracks }: RecordDescription,
  absoluteUrl: (url: string) => string,
  known: readonly Track[] = [],
): Track[] {
  const sources = new Map<string, Source>(known.map(({ source }) => [source.src, source]));
  function sourceAt(url: string): Source {
    if (!sources.has(url)) sources.set(url, { src: url, duration: NaN });
    return sources.get(url)!;
  }
  if (!tracks?.length) return src ? [wholeOf(sourceAt(absoluteUrl(src)))] : [];

  const links = tracks.map((given) => {
    const { src, title } = typeof given === 'string' ? { src: given, title: undefined } : given;
    const link = absoluteUrl(src);
    return { link, title, ...(rangeOf(link) ?? { url: link, start: 0 }) };
  });
  return links.map(({ url, end, ...track }, index) => {
    const next = links.at(index + 1);
    const runsToNext = next?.url === url && next.start > track.start;
    return { ...track, source: sourceAt(url), end: end ?? (runsToNext ? next.start : undefined) };
  });
}
