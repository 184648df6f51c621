// A FLAC file's frames (RFC 9639). Each says which sample it starts at, so any can be found by narrowing down.
import { asciiOf, bigEndian, type Bytes } from '../bytes.js';
import type { Excerpt } from '../decoding/excerpt.js';
import { type Mark, MarkFinder } from './mark-finder.js';

interface Frame extends Mark {
  samples: number;
}

/** "fLaC" and the block that describes the stream. */
export const STREAM_INFO_BYTES = 42;
const LAST_BLOCK = 0x80;
const LONGEST_HEADER_BYTES = 16;
/** Frames are looked for in steps of this many bytes. */
const STEP_BYTES = 2 ** 16;
/** More headers in a row than this that are out of sequence are no chance. */
const MOST_STRANGERS = 8;

export const isFlac = (head: Uint8Array): boolean => asciiOf(head, 0, 4) === 'fLaC';

export const sampleRateIn = (streamInfo: Uint8Array): number => bigEndian(streamInfo, 18, 3) >> 4;

/** 0 if the file does not say. */
export const statedSamplesIn = (streamInfo: Uint8Array): number => bigEndian(streamInfo, 21, 5) % 2 ** 36;

/** Makes it the only block, of a file whose length and checksum are not known. */
export function headerOfExcerpt(streamInfo: Uint8Array): Uint8Array<ArrayBuffer> {
  const header = streamInfo.slice(0, STREAM_INFO_BYTES);
  header[4] |= LAST_BLOCK;
  header[21] &= 0xf0;
  return header.fill(0, 22);
}

function crc8(bytes: Uint8Array): number {
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x80 ? 0x07 : 0)) & 0xff;
  }
  return crc;
}

/** Undefined unless `header` starts with a frame's. Where frames are counted and not samples, each has `usualSamples`. */
function parseHeader(header: Uint8Array, usualSamples: number): Omit<Frame, 'byte'> | undefined {
  const [sizeCode, rateCode] = [header[2] >> 4, header[2] & 15];
  // Its number is written as UTF-8 writes a character.
  const leadingOnes = Math.clz32(~header[4] << 24);
  const numberEnd = 4 + Math.max(1, leadingOnes);
  const number = header
    .subarray(5, numberEnd)
    .reduce((sum, byte) => sum * 64 + (byte & 63), header[4] & (0x7f >> leadingOnes));
  const sizeBytes = { 6: 1, 7: 2 }[sizeCode] ?? 0;
  const rateBytes = { 12: 1, 13: 2, 14: 2 }[rateCode] ?? 0;
  const crcAt = numberEnd + sizeBytes + rateBytes;
  if (sizeCode === 0 || crc8(header.subarray(0, crcAt)) !== header[crcAt]) return undefined;
  const commonSize = sizeCode === 1 ? 192 : (sizeCode < 6 ? 144 : 1) << sizeCode;
  return {
    sample: header[1] & 1 ? number : number * usualSamples,
    samples: sizeBytes > 0 ? bigEndian(header, numberEnd, sizeBytes) + 1 : commonSize,
  };
}

/** What all the frames of one file have alike: the sync code, how they are numbered, the sample rate and the bit depth. */
const patternAt = (block: Uint8Array, at: number): number => bigEndian(block, at + 1, 3) & 0xff0f0f;

export class FlacFile {
  readonly sampleRate: number;
  readonly #bytes: Bytes;
  readonly #streamInfo: Uint8Array;
  readonly #first: Mark;
  readonly #pattern: number;
  readonly #statedSamples: number;
  readonly #finder: MarkFinder;

  private constructor(bytes: Bytes, streamInfo: Uint8Array, firstByte: number, pattern: number) {
    this.#bytes = bytes;
    this.#streamInfo = streamInfo;
    this.#pattern = pattern;
    this.#first = { sample: 0, byte: firstByte };
    this.#finder = new MarkFinder({
      first: this.#first,
      end: async () => ({ sample: await this.countSamples(), byte: bytes.size }),
      markAfter: (byte) => this.#markAfter(byte),
    });
    this.sampleRate = sampleRateIn(streamInfo);
    this.#statedSamples = statedSamplesIn(streamInfo);
  }

  /** "fLaC" is at `start`. */
  static async open(bytes: Bytes, start: number): Promise<FlacFile> {
    let byte = start + 4;
    for (let isLast = false; !isLast && byte < bytes.size;) {
      const header = await bytes.read(byte, 4);
      isLast = header[0] >= LAST_BLOCK;
      byte += 4 + bigEndian(header, 1, 3);
    }
    const pattern = patternAt(await bytes.read(byte, 4), 0);
    return new FlacFile(bytes, await bytes.read(start, STREAM_INFO_BYTES), byte, pattern);
  }

  async countSamples(): Promise<number> {
    return this.#statedSamples || this.#countPresentSamples();
  }

  async isCutShort(): Promise<boolean> {
    return (await this.#countPresentSamples()) < this.#statedSamples;
  }

  async #countPresentSamples(): Promise<number> {
    const nearEnd = await this.#markAfter(Math.max(this.#first.byte, this.#bytes.size - 4 * STEP_BYTES));
    let samples = 0;
    for await (const frame of this.#framesFrom(nearEnd ?? this.#first))
      samples = frame.sample + frame.samples;
    return samples;
  }

  /** A FLAC file that covers the seconds between `from` and `to`, or that ends with the last frame. */
  async excerpt(from: number, to: number): Promise<Excerpt> {
    const { sampleRate } = this;
    let first = await this.#finder.before(from * sampleRate);
    let end = { sample: first.sample, byte: this.#bytes.size };
    for await (const frame of this.#framesFrom(first)) {
      if (frame.sample > to * sampleRate) {
        end = frame;
        break;
      }
      if (frame.sample <= from * sampleRate) first = frame;
      end.sample = frame.sample + frame.samples;
    }
    if (end.byte === this.#bytes.size && end.sample < this.#statedSamples)
      throw new Error('Frames are missing');
    const parts = [
      headerOfExcerpt(this.#streamInfo),
      await this.#bytes.read(first.byte, end.byte - first.byte),
    ];
    return { file: await new Blob(parts).arrayBuffer(), end: end.sample / sampleRate, sampleRate };
  }

  /** All that looks like a frame from `start` on. Sound can, by chance. */
  async *#headersFrom(start: number): AsyncGenerator<Frame> {
    const usualSamples = bigEndian(this.#streamInfo, 10, 2);
    for (let from = start; from < this.#bytes.size; from += STEP_BYTES) {
      const block = await this.#bytes.read(from, STEP_BYTES + LONGEST_HEADER_BYTES);
      for (let at = block.indexOf(0xff); at >= 0 && at < STEP_BYTES; at = block.indexOf(0xff, at + 1)) {
        const frame = patternAt(block, at) === this.#pattern && parseHeader(block.subarray(at), usualSamples);
        if (frame && frame.samples <= usualSamples) yield { ...frame, byte: from + at };
      }
    }
  }

  /** The frames that follow one another from `mark`. They end at one that is damaged. */
  async *#framesFrom(mark: Mark): AsyncGenerator<Frame> {
    let next = mark.sample;
    let strangers = 0;
    for await (const frame of this.#headersFrom(mark.byte)) {
      strangers = frame.sample === next ? 0 : strangers + 1;
      if (strangers > MOST_STRANGERS) return;
      if (strangers > 0) continue;
      next += frame.samples;
      yield frame;
    }
  }

  /** The first frame from `byte` on that another follows. */
  async #markAfter(byte: number): Promise<Mark | undefined> {
    const seen: Frame[] = [];
    for await (const frame of this.#headersFrom(byte)) {
      const before = seen.find(({ sample, samples }) => sample + samples === frame.sample);
      if (before) return before;
      seen.push(frame);
    }
    return undefined;
  }
}
