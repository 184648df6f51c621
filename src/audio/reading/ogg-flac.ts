// FLAC in Ogg, which Mediabunny does not read. Its packets are FLAC's own blocks and frames, so a piece of it can be
// made into a FLAC file (RFC 9639, section 10.1).
import { asciiOf, bigEndian, type Bytes, littleEndian } from './bytes.js';
import type { Excerpt } from './decode-window.js';

interface Page {
  end: number;
  /** The samples up to the end of the last packet that ends on it; undefined if none does. */
  samples?: number;
  /** A packet ends with the first of these that is shorter than 255 bytes. */
  segments: Uint8Array<ArrayBuffer>[];
}

const PAGE_HEADER_BYTES = 27;
const LONGEST_PAGE_BYTES = PAGE_HEADER_BYTES + 255 * 256;
/** Ogg's own mark, the version and a count, before "fLaC". */
const MAPPING_HEADER_BYTES = 9;
const LAST_BLOCK = 0x80;

export const OGG_FLAC_HEAD_BYTES = 33;
export const isOggFlac = (head: Uint8Array): boolean =>
  /^OggS.{24}\x7fFLAC/s.test(asciiOf(head, 0, OGG_FLAC_HEAD_BYTES));

/** The first page that starts at or after `from`. */
async function pageFrom(bytes: Bytes, from: number): Promise<Page | undefined> {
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

/** The packets that end on `first` and the pages after it, each with its page. */
async function* packetsFrom(
  bytes: Bytes,
  first: Page | undefined,
): AsyncGenerator<{ packet: Uint8Array<ArrayBuffer>[]; page: Page }> {
  let packet: Uint8Array<ArrayBuffer>[] = [];
  for (let page = first; page; page = await pageFrom(bytes, page.end)) {
    for (const segment of page.segments) {
      packet.push(segment);
      if (segment.length === 255) continue;
      yield { packet, page };
      packet = [];
    }
  }
}

/** Its metadata as a FLAC file with no sound, for the tags. */
export async function flacHeaderOf(bytes: Bytes): Promise<Blob> {
  const blocks: BlobPart[] = [];
  for await (const { packet } of packetsFrom(bytes, await pageFrom(bytes, 0))) {
    const isFrame = packet[0][0] === 0xff;
    if (isFrame) break;
    blocks.push(...packet);
  }
  return new Blob(blocks).slice(MAPPING_HEADER_BYTES);
}

/** By halving: a page on which a packet ends before `sample`, and not long before. */
async function pageBefore(bytes: Bytes, sample: number): Promise<Page> {
  let found = (await pageFrom(bytes, 0))!;
  for (let end = bytes.size; end - found.end > LONGEST_PAGE_BYTES;) {
    const middle = Math.floor((found.end + end) / 2);
    let page = await pageFrom(bytes, middle);
    while (page && page.samples === undefined) page = await pageFrom(bytes, page.end);
    if (page && page.samples! <= sample) found = page;
    else end = middle;
  }
  return found;
}

/** A FLAC file that covers the seconds between `from` and `to`. */
export async function flacBetween(bytes: Bytes, from: number, to: number): Promise<Excerpt> {
  const header = (await pageFrom(bytes, 0))!.segments[0].slice(MAPPING_HEADER_BYTES);
  const sampleRate = bigEndian(header, 18, 3) >> 4;
  header[4] |= LAST_BLOCK;
  // Its length and its checksum are those of the whole.
  header[21] &= 0xf0;
  header.fill(0, 22);

  const frames: BlobPart[] = [];
  let firstSample = 0;
  let lastPage: Page | undefined;
  for await (const { packet, page } of packetsFrom(bytes, await pageBefore(bytes, from * sampleRate))) {
    const samples = page.samples ?? 0;
    if (lastPage && page !== lastPage) break;
    if (samples <= from * sampleRate) firstSample = samples;
    else frames.push(...packet);
    if (samples >= to * sampleRate) lastPage = page;
  }
  return {
    file: await new Blob([header, ...frames]).arrayBuffer(),
    start: firstSample / sampleRate,
    sampleRate,
  };
}
