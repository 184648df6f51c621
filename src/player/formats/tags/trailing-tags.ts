// The tags that are put after the sound, in files of any format.
import { asciiOf, type Bytes, littleEndian } from '../bytes.js';
import { ID3_HEADER_BYTES, id3LengthIn } from '../containers/id3.js';
import type { Tags } from '../source.js';
import { readApeTags } from './ape-tags.js';
import { merged } from './combine.js';
import { readId3v1, readId3v2 } from './id3-tags.js';

interface Trailer {
  /** Each kind ends with a footer of a fixed length, which starts with a mark. */
  footerLength: number;
  mark: RegExp;
  lengthIn(footer: Uint8Array): number;
  read(tag: Uint8Array<ArrayBuffer>, languages: readonly string[]): Tags;
}

const ID3V1_BYTES = 128;
const APE_FOOTER_BYTES = 32;
const LYRICS_FOOTER_BYTES = 15;
const MOST_TAGS = 8;
/** Most fit in this, and so take one request together. */
const TAIL_BYTES = 4096;

const apeHeaderLength = (footer: Uint8Array): number => (footer.at(-9)! & 0x80 ? APE_FOOTER_BYTES : 0);

/** The most trusted first. */
const TRAILERS: Trailer[] = [
  { footerLength: ID3_HEADER_BYTES, mark: /^3DI/, lengthIn: id3LengthIn, read: readId3v2 },
  {
    footerLength: APE_FOOTER_BYTES,
    mark: /^APETAGEX/,
    lengthIn: (footer) => littleEndian(footer, 12, 4) + apeHeaderLength(footer),
    read: (tag) => readApeTags(tag.subarray(apeHeaderLength(tag), -APE_FOOTER_BYTES)),
  },
  // Lyrics3 is only passed over.
  {
    footerLength: LYRICS_FOOTER_BYTES,
    mark: /^\d{6}LYRICS200/,
    lengthIn: (footer) => Number(asciiOf(footer, 0, 6)) + LYRICS_FOOTER_BYTES,
    read: () => ({}),
  },
  { footerLength: ID3V1_BYTES, mark: /^TAG/, lengthIn: () => ID3V1_BYTES, read: readId3v1 },
];

export async function readTrailingTags(bytes: Bytes, languages: readonly string[]): Promise<Tags> {
  const found = new Map<Trailer, Tags>();
  await bytes.read(Math.max(0, bytes.size - TAIL_BYTES), TAIL_BYTES);
  for (let end = bytes.size, count = 0; count < MOST_TAGS; count++) {
    const tail = await bytes.read(end - ID3V1_BYTES, ID3V1_BYTES);
    const kind = TRAILERS.find(({ footerLength, mark }) =>
      mark.test(asciiOf(tail, ID3V1_BYTES - footerLength, footerLength)),
    );
    const length = kind?.lengthIn(tail.subarray(-kind.footerLength)) ?? 0;
    if (!kind || length > end) break;
    end -= length;
    found.set(kind, merged(found.get(kind) ?? {}, kind.read(await bytes.read(end, length), languages)));
  }
  return TRAILERS.map((kind) => found.get(kind) ?? {}).reduce(merged);
}
