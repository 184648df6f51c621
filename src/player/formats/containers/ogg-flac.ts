// FLAC in Ogg, which Mediabunny does not read. Its packets are FLAC's own blocks and frames, so a piece of it can be
// made into a FLAC file (RFC 9639, section 10.1).
import { asciiOf, type Bytes } from '../bytes.js';
import type { Excerpt } from '../decoding/excerpt.js';
import { headerOfExcerpt, sampleRateIn } from './flac.js';
import { LONGEST_PAGE_BYTES, type Page, pageFrom, samplesInOgg } from './ogg.js';

/** Ogg's own mark, the version and a count, before "fLaC". */
const MAPPING_HEADER_BYTES = 9;

export const OGG_FLAC_HEAD_BYTES = 33;
export const isOggFlac = (head: Uint8Array): boolean =>
  /^OggS.{24}\x7fFLAC/s.test(asciiOf(head, 0, OGG_FLAC_HEAD_BYTES));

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

const streamInfoOf = async (bytes: Bytes): Promise<Uint8Array> =>
  (await pageFrom(bytes, 0))!.segments[0].subarray(MAPPING_HEADER_BYTES);

export const lengthOfOggFlac = async (bytes: Bytes): Promise<number> =>
  (await samplesInOgg(bytes)) / sampleRateIn(await streamInfoOf(bytes));

/** A FLAC file that covers the seconds between `start` and `to`, or the last frames if it is past them. */
export async function flacBetween(bytes: Bytes, start: number, to: number): Promise<Excerpt> {
  const header = headerOfExcerpt(await streamInfoOf(bytes));
  const sampleRate = sampleRateIn(header);
  const from = Math.min(start, ((await samplesInOgg(bytes)) - 1) / sampleRate);

  const frames: BlobPart[] = [];
  let lastSample = 0;
  let lastPage: Page | undefined;
  for await (const { packet, page } of packetsFrom(bytes, await pageBefore(bytes, from * sampleRate))) {
    const samples = page.samples ?? 0;
    if (lastPage && page !== lastPage) break;
    if (samples > from * sampleRate) frames.push(...packet);
    lastSample = samples;
    if (samples >= to * sampleRate) lastPage = page;
  }
  return {
    file: await new Blob([header, ...frames]).arrayBuffer(),
    end: lastSample / sampleRate,
    sampleRate,
  };
}
