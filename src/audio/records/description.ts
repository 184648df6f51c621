import type { RecordSize } from '../../math/record-sizes.js';
import { type Source, type Track, wholeOf } from './track.js';

/** What is printed on a record. */
export interface RecordDetails {
  label: string;
  artist: string;
  cover: string;
  size: RecordSize;
  /** The speed it was cut at. */
  rpm: number;
}

/** A record as a page describes it: with `src` or with `tracks`. */
export interface RecordDescription extends Partial<RecordDetails> {
  src?: string;
  tracks?: readonly (string | { src: string; title?: string })[];
}

/** The audio that markup names: one file, one recording in several formats, or tracks. */
export interface DescribedAudio {
  src?: string;
  formats?: HTMLSourceElement[];
  tracks?: { src: string; title: string }[];
}

/** Past this many, a record is refused. */
export const MAX_TRACKS = 5000;

/** The same, with the likeliest of several formats as its `src`. */
export function playableOf({ src, formats, tracks }: DescribedAudio): DescribedAudio {
  const mayPlay = ({ type }: HTMLSourceElement): boolean => !type || new Audio().canPlayType(type) !== '';
  return { src: formats ? (formats.find(mayPlay) ?? formats[0]).src : src, tracks };
}

/** The record on a player. */
export interface RecordInfo extends Readonly<RecordDetails> {
  /** A duration is in seconds: NaN until it is known, and Infinity for a live stream. */
  readonly tracks: readonly { src: string; title: string; duration: number }[];
}

/** A link resolves a URL, and unlike `new URL` keeps one that is malformed, for the error message. */
function absoluteUrl(url: string): string {
  const link = document.createElement('a');
  link.href = url;
  return link.href;
}

/** The tracks that a description names. They take over the sources of `known`, with all that was found out. */
export function tracksOf({ src, tracks }: RecordDescription, known: readonly Track[] = []): Track[] {
  const sources = new Map<string, Source>(known.map(({ source }) => [source.src, source]));
  const lone = src ? [src] : [];
  return (tracks?.length ? tracks : lone).map((given) => {
    const link = typeof given === 'string' ? { src: given } : given;
    const url = absoluteUrl(link.src);
    const source = sources.get(url) ?? { src: url, duration: NaN };
    sources.set(url, source);
    return wholeOf(source, link.title);
  });
}
