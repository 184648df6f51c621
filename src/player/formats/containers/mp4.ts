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

/** The body of `moov`, which describes all the rest. */
export async function readMovie(bytes: Bytes): Promise<Uint8Array> {
  for (let at = 0, count = 0; at < bytes.size && count < MOST_BOXES_BEFORE_MOVIE; count++) {
    const { type, headerLength, length } = headerOf(await bytes.read(at, LONGEST_HEADER_BYTES));
    if (type === 'moov') return bytes.read(at + headerLength, length - headerLength);
    at += length;
  }
  return new Uint8Array();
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

/** Four letters, such as `alac`. */
export async function mp4Codec(bytes: Bytes): Promise<string> {
  const sound = boxesAt(await readMovie(bytes), 'trak').find((track) => handlerOf(track) === 'soun');
  return sound ? asciiOf(boxAt(sound, 'mdia/minf/stbl/stsd'), 12, 4) : '';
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
