// The boxes of an MP4 file (ISO 14496-12), for what Mediabunny does not tell.
import { asciiOf, bigEndian, type Bytes } from '../bytes.js';
import { type Padding, parseItunesPadding } from './itunes-padding.js';

const LONGEST_HEADER_BYTES = 16;
/** A file in fragments has thousands, but only after its `moov`. */
const MOST_BOXES_BEFORE_MOVIE = 50;

export const isMp4 = (head: Uint8Array): boolean => asciiOf(head, 4, 4) === 'ftyp';

function headerOf(bytes: Uint8Array): { type: string; headerLength: number; length: number } {
  const length = bigEndian(bytes, 0, 4);
  const type = asciiOf(bytes, 4, 4);
  if (length === 1) return { type, headerLength: 16, length: Math.max(16, bigEndian(bytes, 8, 8)) };
  // 0 runs to the end.
  return { type, headerLength: 8, length: length >= 8 ? length : Infinity };
}

/** Where the body of the file's first box of that type starts, and where it ends. */
async function findBox(bytes: Bytes, wanted: string): Promise<{ start: number; end: number } | undefined> {
  for (let at = 0, count = 0; at < bytes.size && count < MOST_BOXES_BEFORE_MOVIE; count++) {
    const { type, headerLength, length } = headerOf(await bytes.read(at, LONGEST_HEADER_BYTES));
    if (type === wanted) return { start: at + headerLength, end: at + length };
    at += length;
  }
  return undefined;
}

/** The body of `moov`, which describes all the rest. */
export async function readMovie(bytes: Bytes): Promise<Uint8Array> {
  const box = await findBox(bytes, 'moov');
  return box ? bytes.read(box.start, box.end - box.start) : new Uint8Array();
}

/** Of the box that has the sound; 0 if it does not say. */
export async function statedEndOfMp4(bytes: Bytes): Promise<number> {
  const { end = 0 } = (await findBox(bytes, 'mdat')) ?? {};
  return end < Infinity ? end : 0;
}

/** The bodies of the boxes at a path such as `mdia/minf`. */
export function boxesAt(parent: Uint8Array, path: string): Uint8Array[] {
  const [wanted, ...below] = path.split('/');
  const found: Uint8Array[] = [];
  for (let rest = parent; rest.length > 0;) {
    const { type, headerLength, length } = headerOf(rest);
    if (type === wanted) found.push(rest.subarray(headerLength, length));
    rest = rest.subarray(length);
  }
  return below.length > 0 ? found.flatMap((box) => boxesAt(box, below.join('/'))) : found;
}

/** Empty if there is none. */
export const boxAt = (parent: Uint8Array, path: string): Uint8Array =>
  boxesAt(parent, path).at(0) ?? new Uint8Array();

const soundTrackOf = (movie: Uint8Array): Uint8Array =>
  boxesAt(movie, 'trak').find((track) => handlerOf(track) === 'soun') ?? new Uint8Array();

/** A track's id or a time scale, which follow two dates whose width depends on the version. */
export const numberAfterDates = (header: Uint8Array): number => bigEndian(header, header[0] ? 20 : 12, 4);

export interface Edits {
  /** Seconds, with any silence before the sound. 0 if there are none, or they do not say. */
  length: number;
  /** The seconds that this is rounded to. */
  tick: number;
  /** Whether they join several parts of the sound. */
  areSpliced: boolean;
}

/** The edit list of the sound, by which a program trims a file without encoding it again. */
export function editsIn(movie: Uint8Array): Edits {
  const list = boxAt(soundTrackOf(movie), 'edts/elst');
  const width = list[0] ? 8 : 4;
  const tick = 1 / numberAfterDates(boxAt(movie, 'mvhd'));
  let [ticks, parts] = [0, 0];
  // Each has a length, a start in the sound that is -1 for silence, and a rate.
  for (let at = 8; at < list.length; at += 2 * width + 4) {
    ticks += bigEndian(list, at, width);
    if (list[at + width] !== 0xff) parts++;
  }
  return { length: ticks * tick, tick, areSpliced: parts > 1 };
}

/** Four letters, such as `alac`. */
export async function mp4Codec(bytes: Bytes): Promise<string> {
  return asciiOf(boxAt(soundTrackOf(await readMovie(bytes)), 'mdia/minf/stbl/stsd'), 12, 4);
}

export const isFragmented = (movie: Uint8Array): boolean => boxesAt(movie, 'mvex').length > 0;

/** The tags. `meta` has a version before its boxes. */
export const itemListOf = (movie: Uint8Array): Uint8Array =>
  boxAt(boxAt(movie, 'udta/meta').subarray(4), 'ilst');

/** What a `trak` holds, such as `soun` or `text`. */
export const handlerOf = (track: Uint8Array): string => asciiOf(boxAt(track, 'mdia/hdlr'), 8, 4);

export function itunesPaddingInMp4(movie: Uint8Array): Padding | undefined {
  const tags = boxesAt(itemListOf(movie), '----');
  const tag = tags.find((each) => asciiOf(boxAt(each, 'name'), 4, 8) === 'iTunSMPB');
  return tag && parseItunesPadding(asciiOf(boxAt(tag, 'data'), 8, 64));
}
