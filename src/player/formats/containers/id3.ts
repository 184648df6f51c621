import { asciiOf, type Bytes } from '../bytes.js';

export const ID3_HEADER_BYTES = 10;

const HAS_FOOTER = 0x10;
/** Some programs put their tag before the last one, and leave that there. */
const MOST_TAGS = 8;

/** Seven bits to a byte. */
export const syncsafe = (bytes: Uint8Array, from: number): number =>
  bytes.subarray(from, from + 4).reduce((sum, byte) => sum * 128 + byte, 0);

/** Of the whole tag, from its header or its footer, which are alike. */
export function id3LengthIn(header: Uint8Array): number {
  const hasFooter = header[3] === 4 && header[5] & HAS_FOOTER;
  return syncsafe(header, 6) + (hasFooter ? 2 : 1) * ID3_HEADER_BYTES;
}

/** The ID3v2 tags that a file starts with. */
export async function* leadingId3Tags(bytes: Bytes): AsyncGenerator<{ start: number; length: number }> {
  for (let start = 0, count = 0; count < MOST_TAGS; count++) {
    const header = await bytes.read(start, ID3_HEADER_BYTES);
    if (asciiOf(header, 0, 3) !== 'ID3') return;
    const length = id3LengthIn(header);
    yield { start, length };
    start += length;
  }
}

/** Their length together, in bytes. */
export async function id3LengthOf(bytes: Bytes): Promise<number> {
  let sum = 0;
  for await (const { length } of leadingId3Tags(bytes)) sum += length;
  return sum;
}
