// The frames of an MP3, and the header that encoders put in the first.
import { asciiOf, bigEndian, type Bytes } from '../bytes.js';
import { type Frame, framesIn } from './frames.js';
import { type Padding, parseItunesPadding } from './itunes-padding.js';

/** What the first frame says of the rest, in a file that has such a frame. */
export interface Mp3Summary {
  frames?: number;
  /** Of all the frames, with this one. */
  bytes?: number;
  /** For each hundredth of the time, the 256ths of the bytes that come before it. */
  table?: Uint8Array;
  padding?: Padding;
}

const MPEG_1 = 3;
/** By the header's version, of which 1 is not used. */
const RATE_DIVISORS = [4, NaN, 2, 1];
const SAMPLE_RATES = [44_100, 48_000, 32_000];
const KILOBITS = {
  mpeg1: [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  later: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
};
/** Every decoder is this many samples late. */
export const DECODER_DELAY = 529;
/** A comment is this near the start of a tag or its end, with at most pictures between. */
const COMMENT_REACH_BYTES = 2 ** 15;

const LONGEST_FRAME_BYTES = 1441;

/** The first frame is this near the tag's end. */
export const SEARCH_BYTES = 16_384;

/** Undefined unless a frame of layer III starts there. */
export function mp3FrameAt(bytes: Uint8Array, at: number): Frame | undefined {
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

/** Of a first frame with a Xing, Info or VBRI header; undefined if it is sound. */
export function summaryIn(frame: Uint8Array): Mp3Summary | undefined {
  const at = asciiOf(frame, 0, 44).search(/Xing|Info|VBRI/);
  if (at < 0) return undefined;
  if (asciiOf(frame, at, 4) === 'VBRI')
    return { bytes: bigEndian(frame, at + 10, 4), frames: bigEndian(frame, at + 14, 4) };
  // A bit for each of the fields that may follow: frames, bytes, a table and a quality.
  let next = at + 8;
  const [count, size, table] = [4, 4, 100, 4].map((length, bit) => {
    if (!(frame[at + 7] & (1 << bit))) return undefined;
    next += length;
    return frame.subarray(next - length, next);
  });
  const [frames, bytes] = [count, size].map((field) => field && bigEndian(field, 0, 4));
  if (!/^(LAME|Lav)/.test(asciiOf(frame, next, 4))) return { frames, bytes, table };
  const delays = bigEndian(frame, next + 21, 3);
  const [before, after] = [delays >> 12, delays & 0xfff];
  const samples = (frames ?? NaN) * mp3FrameAt(frame, 0)!.samples - before - after;
  return { frames, bytes, table, padding: { before, after, samples } };
}

/** 0 if it does not say, or is no MP3. `content` starts after any tag. */
async function summarisedBytesOf(content: Bytes): Promise<number> {
  const head = await content.read(0, SEARCH_BYTES);
  const [first, second] = framesIn(head, mp3FrameAt);
  return (second && summaryIn(head.subarray(first, second))?.bytes) || 0;
}

const bytesBefore = (content: Bytes, end: number): Promise<Uint8Array> =>
  content.read(Math.max(0, end - SEARCH_BYTES), Math.min(end, SEARCH_BYTES));

/** A summary may have counted a tag too. It is believed to be too long only for a file that ends in mid-frame, as a cut one does. */
export async function statedEndOfMp3(content: Bytes): Promise<number> {
  const stated = await summarisedBytesOf(content);
  if (stated <= content.size) return stated;
  const tail = await bytesBefore(content, content.size);
  const end = framesIn(tail, mp3FrameAt).at(-1);
  return end === undefined || tail[end] === 0xff ? stated : content.size;
}

/** For a file that has ended too early. Their place may be filled: by a tag, or by the zeros of a download that had its space set aside. */
export async function lacksLastFrames(content: Bytes): Promise<boolean> {
  const end = await summarisedBytesOf(content);
  const framesEnd = framesIn(await bytesBefore(content, end), mp3FrameAt).at(-1) ?? 0;
  return framesEnd < Math.min(end, SEARCH_BYTES) - LONGEST_FRAME_BYTES;
}

/** By a summary's table, how much of the bytes comes before that much of the time. Both are from 0 to 1. */
export function shareOfBytes(table: Uint8Array, shareOfTime: number): number {
  const percent = Math.min(100 * shareOfTime, 99.999);
  const [before, after = 256] = table.subarray(Math.floor(percent));
  return (before + (after - before) * (percent % 1)) / 256;
}

/** It goes by the text, so as not to wait for a large cover. Without its zeros, UTF-16 reads as the other encodings do. */
export async function itunesPaddingInId3(bytes: Bytes, tagEnd: number): Promise<Padding | undefined> {
  for (const from of new Set([0, Math.max(0, tagEnd - COMMENT_REACH_BYTES)])) {
    const part = await bytes.read(from, Math.min(tagEnd, COMMENT_REACH_BYTES));
    const text = new TextDecoder('latin1').decode(part.filter((byte) => byte !== 0));
    const value = /iTunSMPB(.{64})/s.exec(text.padEnd(text.length + 64))?.[1];
    if (value) return parseItunesPadding(value);
  }
  return undefined;
}
