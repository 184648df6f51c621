// For MP3 and raw AAC.
import type { Bytes } from '../bytes.js';
import { adtsFrameAt, type FrameAt, framesIn } from '../containers/frames.js';
import {
  DECODER_DELAY,
  itunesPaddingInId3,
  mp3FrameAt,
  SEARCH_BYTES,
  shareOfBytes,
  summaryIn,
} from '../containers/mp3.js';
import type { Source } from '../source.js';
import type { FormatDecoder } from './decoder.js';
import { decodeExcerpt, MARGIN_SECONDS, rateOfAac } from './excerpt.js';
import { FrameIndex } from './frame-index.js';

/** Further from both ends, a place is guessed as browsers do it, since counting up to it would keep the listener waiting. */
const COUNTED_BYTES = { url: 2 ** 20, file: 2 ** 25 };
/** The encoder's padding and a short tag at the end, which a duration leaves out. */
const SLACK_SECONDS = 0.2;

async function openFrames(
  bytes: Bytes,
  tagEnd: number,
  source: Source,
  frameAt: FrameAt,
): Promise<FormatDecoder | undefined> {
  const head = await bytes.read(tagEnd, SEARCH_BYTES);
  const places = framesIn(head, frameAt);
  // Other formats can hold such frames, after a header of their own.
  if (places.length < 2 || (tagEnd === 0 && places[0] > 0)) return undefined;
  const isMp3 = frameAt === mp3FrameAt;
  const summary = isMp3 ? summaryIn(head.subarray(places[0], places[1])) : undefined;
  if (summary) places.shift();
  const firstByte = tagEnd + places[0];
  // Of a file that was cut short, the bytes that are there do not span its length.
  const soundBytes = (source.isIncomplete && summary?.bytes) || bytes.size - firstByte;
  const { samples, sampleRate, bytesPerSecond = NaN } = frameAt(head, places[0])!;
  const frameSeconds = samples / sampleRate;
  const padding = isMp3 ? (summary?.padding ?? (await itunesPaddingInId3(bytes, tagEnd))) : undefined;
  const skipped = padding ? padding.before + DECODER_DELAY : 0;
  const leftOver = Math.max(0, (padding?.after ?? 0) - DECODER_DELAY);

  const stated = padding?.samples ? padding.samples / sampleRate : (summary?.frames ?? NaN) * frameSeconds;
  const bytesPerFrameAtStart = (places.at(-1)! - places[0]) / (places.length - 1);
  const length = stated || source.duration || (soundBytes / bytesPerFrameAtStart) * frameSeconds;
  const isConstant = Math.abs(soundBytes / bytesPerSecond - length) < SLACK_SECONDS;
  const bytesPerFrame = (isConstant ? bytesPerSecond : soundBytes / length) * frameSeconds;
  const table = isConstant ? undefined : summary?.table;
  const index = new FrameIndex(bytes, {
    frameAt,
    firstByte,
    bytesPerFrame,
    frames: source.isIncomplete ? undefined : summary?.frames,
    countedBytes: isConstant ? 0 : COUNTED_BYTES[source.file ? 'file' : 'url'],
    // A little early, since padding moves a frame by a byte either way.
    guess: (frame) =>
      firstByte +
      Math.round(
        table ? soundBytes * shareOfBytes(table, (frame * frameSeconds) / length) : frame * bytesPerFrame,
      ) -
      2,
  });
  const frameOf = (time: number): number => Math.max(0, Math.floor((time * sampleRate + skipped) / samples));

  return {
    length: async () => length,
    async decode(from, to) {
      const { file, endFrame, isLast } = await index.read(
        frameOf(from - MARGIN_SECONDS),
        frameOf(to + MARGIN_SECONDS),
      );
      const end = (endFrame * samples - skipped) / sampleRate;
      const window = await decodeExcerpt({
        file,
        end,
        sampleRate: isMp3 ? sampleRate : rateOfAac(sampleRate),
      });
      return { ...window, end: isLast ? end - leftOver / sampleRate : undefined };
    },
  };
}

/** Undefined if it is neither. `tagEnd` is the length of the ID3 tag in front. */
export const openMp3OrAac = async (
  bytes: Bytes,
  tagEnd: number,
  source: Source,
): Promise<FormatDecoder | undefined> =>
  (await openFrames(bytes, tagEnd, source, mp3FrameAt)) ?? openFrames(bytes, tagEnd, source, adtsFrameAt);
