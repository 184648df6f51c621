// The pages of an Ogg file (RFC 3533).
import { asciiOf, type Bytes, littleEndian } from '../bytes.js';
import { type Mark, MarkFinder } from './mark-finder.js';

export interface Page {
  start: number;
  end: number;
  /** Which of the file's streams it is part of. */
  stream: number;
  /** The samples up to the end of the last packet that ends on it; undefined if none does. */
  samples?: number;
  /** A packet ends with the first of these that is shorter than 255 bytes. */
  segments: Uint8Array<ArrayBuffer>[];
}

const PAGE_HEADER_BYTES = 27;
const LONGEST_PAGE_BYTES = PAGE_HEADER_BYTES + 255 * 256;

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
  return { start: from, end: bodyStart + taken, stream: littleEndian(ahead, 14, 4), samples, segments };
}

export async function* pagesFrom(bytes: Bytes, from: number): AsyncGenerator<Page> {
  for (let page = await pageFrom(bytes, from); page; page = await pageFrom(bytes, page.end)) yield page;
}

/** The first page from there on that ends with at least so many samples, or else the last. */
async function pageReaching(bytes: Bytes, from: number, samples: number): Promise<Page | undefined> {
  let found: Page | undefined;
  for await (const page of pagesFrom(bytes, from)) {
    if (page.samples === undefined) continue;
    found = page;
    if (page.samples >= samples) break;
  }
  return found;
}

export class OggFile {
  readonly bytes: Bytes;
  /** They may end within the last packet. */
  readonly samples: number;
  /** False for sound with video, and for files that have been put end to end. Their pages do not count as one. */
  readonly isOneStream: boolean;
  readonly #finder: MarkFinder;

  private constructor(bytes: Bytes, [first, second, last]: Page[]) {
    this.bytes = bytes;
    this.samples = last.samples!;
    this.isOneStream = first.stream === second.stream && first.stream === last.stream;
    this.#finder = new MarkFinder({
      first: { sample: 0, byte: 0 },
      end: async () => ({ sample: this.samples, byte: bytes.size }),
      async markAfter(byte) {
        const page = await pageReaching(bytes, byte, 0);
        return page && { sample: page.samples!, byte: page.start };
      },
    });
  }

  static async open(bytes: Bytes): Promise<OggFile> {
    const first = await pageFrom(bytes, 0);
    const second = first && (await pageFrom(bytes, first.end));
    const last = await pageReaching(bytes, Math.max(0, bytes.size - LONGEST_PAGE_BYTES), Infinity);
    if (!first || !second || !last) throw new Error('Pages are missing');
    return new OggFile(bytes, [first, second, last]);
  }

  /** A page on which a packet ends by `sample`, and not long before. */
  markBefore(sample: number): Promise<Mark> {
    return this.#finder.before(sample);
  }

  /** A file of its headers and first sound, and then of the pages round two samples. They keep their numbers. */
  async excerpt(from: number, to: number): Promise<Blob> {
    const { bytes } = this;
    const headEnd = (await pageReaching(bytes, 0, 1))!.end;
    // A packet's length can depend on the one before, which may start a page earlier.
    const { byte } = await this.markBefore(
      (await this.markBefore(Math.min(from, this.samples - 1))).sample - 1,
    );
    const start = Math.max(byte, headEnd);
    const end = (await pageReaching(bytes, start, to))?.end ?? start;
    return new Blob([await bytes.read(0, headEnd), await bytes.read(start, end - start)]);
  }
}
