// The pages of an Ogg file (RFC 3533).
import { asciiOf, type Bytes, littleEndian } from '../bytes.js';

export interface Page {
  end: number;
  /** The samples up to the end of the last packet that ends on it; undefined if none does. */
  samples?: number;
  /** A packet ends with the first of these that is shorter than 255 bytes. */
  segments: Uint8Array<ArrayBuffer>[];
}

const PAGE_HEADER_BYTES = 27;
export const LONGEST_PAGE_BYTES = PAGE_HEADER_BYTES + 255 * 256;

export const isOgg = (head: Uint8Array): boolean => asciiOf(head, 0, 4) === 'OggS';

/** The first page that starts at or after `from`. */
export async function pageFrom(bytes: Bytes, from: number): Promise<Page | undefined> {
  const ahead = await bytes.read(from, PAGE_HEADER_BYTES + 255);
  if (asciiOf(ahead, 0, 5) !== 'OggS\0') {
    const block = await bytes.read(from, LONGEST_PAGE_BYTES);
    const found = block.findIndex((byte, at) => byte === 0x4f && asciiOf(block, at, 5) === 'OggS\0');
    return found > 0 ? pageFrom(bytes, from + found) : undefined;
  }
  const lengths = [...ahead.subarray(PAGE_HEADER_BYTES, PAGE_HEADER_BYTES + ahead[26])];
  const bodyStart = from + PAGE_HEADER_BYTES + lengths.length;
  const body = await bytes.read(
    bodyStart,
    lengths.reduce((sum, length) => sum + length, 0),
  );
  let taken = 0;
  const segments = lengths.map((length) => {
    taken += length;
    return body.subarray(taken - length, taken);
  });
  const samples = ahead[13] === 0xff ? undefined : littleEndian(ahead, 6, 8);
  return { end: bodyStart + taken, samples, segments };
}

/** The last page says how many samples there are, which may end within its last packet. */
export async function samplesInOgg(bytes: Bytes): Promise<number> {
  let samples = NaN;
  for (
    let page = await pageFrom(bytes, Math.max(0, bytes.size - LONGEST_PAGE_BYTES));
    page;
    page = await pageFrom(bytes, page.end)
  )
    samples = page.samples ?? samples;
  return samples;
}
