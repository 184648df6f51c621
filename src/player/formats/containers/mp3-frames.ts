// The frames of an MP3, and the header that encoders put in the first.
import { asciiOf, bigEndian } from '../bytes.js';

export interface Mp3Frame {
  /** In bytes. */
  length: number;
  samples: number;
  sampleRate: number;
  bytesPerSecond: number;
}

/** What the first frame says of the rest, in a file that has such a frame. */
export interface Mp3Summary {
  frames?: number;
  /** The samples that a player leaves out at the start, and those of the music itself. */
  skipped: number;
  samples?: number;
}

export const FRAME_HEADER_BYTES = 4;
export const LONGEST_FRAME_BYTES = 1441;

const MPEG_1 = 3;
/** By the header's version, of which 1 is not used. */
const RATE_DIVISORS = [4, NaN, 2, 1];
const SAMPLE_RATES = [44_100, 48_000, 32_000];
const KILOBITS = {
  mpeg1: [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  later: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
};
/** Every decoder is this many samples late. */
const DECODER_DELAY = 529;

/** Undefined unless a frame of layer III starts there. */
export function frameAt(bytes: Uint8Array, at: number): Mp3Frame | undefined {
  if (bytes[at] !== 0xff || (bytes[at + 1] & 0xe6) !== 0xe2) return undefined;
  const version = (bytes[at + 1] >> 3) & 3;
  const bytesPerSecond = 125 * KILOBITS[version === MPEG_1 ? 'mpeg1' : 'later'][bytes[at + 2] >> 4];
  const sampleRate = SAMPLE_RATES[(bytes[at + 2] >> 2) & 3] / RATE_DIVISORS[version];
  const samples = version === MPEG_1 ? 1152 : 576;
  const padding = (bytes[at + 2] >> 1) & 1;
  if (!bytesPerSecond || !sampleRate) return undefined;
  return {
    length: Math.floor((samples * bytesPerSecond) / sampleRate) + padding,
    samples,
    sampleRate,
    bytesPerSecond,
  };
}

/** Where each whole frame starts, and last where they end. Sound can look like a header, but not like three in a row. */
export function framesIn(bytes: Uint8Array): number[] {
  const after = (at: number): number => at + (frameAt(bytes, at)?.length ?? NaN);
  let at = bytes.findIndex((_, place) => frameAt(bytes, after(after(place))) !== undefined);
  const places: number[] = [];
  for (; at >= 0 && at <= bytes.length; at = after(at)) places.push(at);
  return places;
}

/** Of a first frame with a Xing, Info or VBRI header; undefined if it is sound. */
export function summaryIn(frame: Uint8Array, samplesPerFrame: number): Mp3Summary | undefined {
  const at = asciiOf(frame, 0, 44).search(/Xing|Info|VBRI/);
  if (at < 0) return undefined;
  if (asciiOf(frame, at, 4) === 'VBRI') return { frames: bigEndian(frame, at + 14, 4), skipped: 0 };
  // A bit for each of the fields that may follow: frames, bytes, a table and a quality.
  const flags = frame[at + 7];
  const frames = flags & 1 ? bigEndian(frame, at + 8, 4) : undefined;
  const encoderAt = [4, 4, 100, 4].reduce(
    (place, length, bit) => place + (flags & (1 << bit) ? length : 0),
    at + 8,
  );
  if (!/^(LAME|Lav)/.test(asciiOf(frame, encoderAt, 4))) return { frames, skipped: 0 };
  const delays = bigEndian(frame, encoderAt + 21, 3);
  const [delay, padding] = [delays >> 12, delays & 0xfff];
  return {
    frames,
    skipped: delay + DECODER_DELAY,
    samples: frames && frames * samplesPerFrame - delay - padding,
  };
}
