// FLAC in Ogg, which Mediabunny does not read. Its packets are FLAC's own blocks and frames, so a piece of it can be
// made into a FLAC file (RFC 9639, section 10.1).
import { asciiOf, type Bytes } from '../bytes.js';
import type { Excerpt } from '../decoding/excerpt.js';
import { headerOfExcerpt, sampleRateIn } from './flac.js';
import { type OggFile, type Page, pageFrom, pagesFrom } from './ogg.js';

/** Ogg's own mark, the version and a count, before "fLaC". */
const MAPPING_HEADER_BYTES = 9;

export const OGG_FLAC_HEAD_BYTES = 33;
export const isOggFlac = (head: Uint8Array): boolean =>
  /^OggS.{24}\x7fFLAC/s.test(asciiOf(head, 0, OGG_FLAC_HEAD_BYTES));

/** The packets that end on the pages from a byte on, each with its page. */
async function* packetsFrom(
  bytes: Bytes,
  from: number,
): AsyncGenerator<{ packet: Uint8Array<ArrayBuffer>[]; page: Page }> {
  let packet: Uint8Array<ArrayBuffer>[] = [];
  for await (const page of pagesFrom(bytes, from)) {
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
  for await (const { packet } of packetsFrom(bytes, 0)) {
    const isFrame = packet[0][0] === 0xff;
    if (isFrame) break;
    blocks.push(...packet);
  }
  return new Blob(blocks).slice(MAPPING_HEADER_BYTES);
}

const streamInfoOf = async (bytes: Bytes): Promise<Uint8Array> =>
  (await pageFrom(bytes, 0))!.segments[0].subarray(MAPPING_HEADER_BYTES);

export const lengthOfOggFlac = async ({ bytes, samples }: OggFile): Promise<number> =>
  samples / sampleRateIn(await streamInfoOf(bytes));

/** A FLAC file that covers the seconds between `start` and `to`, or the last frames if it is past them. */
export async function flacBetween(file: OggFile, start: number, to: number): Promise<Excerpt> {
  const { bytes } = file;
  const header = headerOfExcerpt(await streamInfoOf(bytes));
  const sampleRate = sampleRateIn(header);
  const from = Math.min(start, (file.samples - 1) / sampleRate);
  const { byte } = await file.markBefore(from * sampleRate);

  const frames: BlobPart[] = [];
  let lastSample = 0;
  let lastPage: Page | undefined;
  for await (const { packet, page } of packetsFrom(bytes, byte)) {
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
