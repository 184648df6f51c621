// An MP3 has no index. Mediabunny makes one of every frame up to the needle, which for an hour takes 100 MB, and keeps
// the encoder's delay in. Here a frame's place is calculated where it can be, and otherwise one in hundreds is noted.
import { discard } from './discard.js';
import type { Bytes } from '../bytes.js';
import { decodeExcerpt, WARM_UP_SECONDS } from './decode-window.js';
import type { Decoder } from './decoder.js';
import { id3LengthOf } from '../containers/id3.js';
import {
  frameAt,
  framesIn,
  LONGEST_FRAME_BYTES,
  type Mp3Frame,
  summaryIn,
} from '../containers/mp3-frames.js';

/** A frame's number, from the first of sound, and its place in the file. */
interface Mark {
  frame: number;
  byte: number;
}

/** The first frame is this near the tag's end. */
const SEARCH_BYTES = 16_384;
const SCAN_BYTES = 2 ** 19;
const FRAMES_PER_MARK = 100;
/** The encoder's padding and a short tag at the end, which the duration leaves out. */
const SLACK_SECONDS = 0.2;
/** Within this many frames of the end, it is quicker to count back from there. */
const NEAR_END_FRAMES = 400;

/** Reads on from the last mark, as far as it has to. */
class Scan {
  readonly #bytes: Bytes;
  readonly #marks: Mark[];

  constructor(bytes: Bytes, firstByte: number) {
    this.#bytes = bytes;
    this.#marks = [{ frame: 0, byte: firstByte }];
  }

  async markBefore(wanted: number): Promise<Mark> {
    const marks = this.#marks;
    while (marks.at(-1)!.frame + FRAMES_PER_MARK <= wanted) {
      const { frame, byte } = marks.at(-1)!;
      const block = await this.#bytes.read(byte, SCAN_BYTES);
      const places = framesIn(block);
      // Past a damaged stretch the count is a little out, as the browser's is.
      const isCutShort = places.length > 1 && places.length <= FRAMES_PER_MARK;
      const step = isCutShort ? places.length - 1 : FRAMES_PER_MARK;
      for (let index = step; index < places.length; index += step)
        marks.push({ frame: frame + index, byte: byte + places[index] });
      discard([block]);
      if (marks.at(-1)!.frame === frame) break;
    }
    return marks.findLast(({ frame }) => frame <= wanted)!;
  }
}

async function countBack(bytes: Bytes, frames: number): Promise<Mark> {
  const from = Math.max(0, bytes.size - (NEAR_END_FRAMES + 3) * LONGEST_FRAME_BYTES);
  const places = framesIn(await bytes.read(from, bytes.size));
  const frame = frames - (places.length - 1);
  return { frame, byte: from + places[0] };
}

/** A little early, since padding moves a frame by a byte either way. */
const calculated = (
  frame: number,
  firstByte: number,
  { samples, sampleRate, bytesPerSecond }: Mp3Frame,
): Mark => ({
  frame,
  byte: firstByte + Math.round((frame * samples * bytesPerSecond) / sampleRate) - 2,
});

/** Undefined if it is no MP3. `duration` is the browser's word. */
export async function openMp3(bytes: Bytes, duration: number): Promise<Decoder | undefined> {
  const tagEnd = await id3LengthOf(bytes);
  const head = await bytes.read(tagEnd, SEARCH_BYTES);
  const [first, second] = framesIn(head);
  // Other formats can hold MP3 frames, after a header of their own.
  if (second === undefined || (tagEnd === 0 && first > 0)) return undefined;
  const summary = summaryIn(head.subarray(first, second), frameAt(head, first)!.samples);
  const firstByte = tagEnd + (summary ? second : first);
  const format = frameAt(head, firstByte - tagEnd)!;
  const { samples, sampleRate } = format;
  const { frames = Infinity, skipped = 0, samples: music } = summary ?? {};
  const isConstant = Math.abs((bytes.size - firstByte) / format.bytesPerSecond - duration) < SLACK_SECONDS;
  const scan = new Scan(bytes, firstByte);
  const frameOf = (time: number): number => Math.max(0, Math.floor((time * sampleRate + skipped) / samples));

  async function markBefore(frame: number): Promise<Mark> {
    if (isConstant) return calculated(frame, firstByte, format);
    const nearEnd =
      frames - frame < NEAR_END_FRAMES && frame > NEAR_END_FRAMES
        ? await countBack(bytes, frames)
        : undefined;
    return nearEnd && nearEnd.frame <= frame && nearEnd.frame > 0 ? nearEnd : scan.markBefore(frame);
  }

  return {
    async length() {
      const samplesInFile = music ?? (summary?.frames ?? NaN) * samples;
      return samplesInFile / sampleRate || (isConstant ? duration : NaN);
    },
    isGuessedAt: async () => !isConstant,
    async decode(from, to) {
      const [firstFrame, endFrame] = [frameOf(from - WARM_UP_SECONDS), frameOf(to) + 1];
      const mark = await markBefore(firstFrame);
      const block = await bytes.read(
        Math.max(firstByte, mark.byte),
        (endFrame - mark.frame + 3) * LONGEST_FRAME_BYTES,
      );
      const places = framesIn(block).slice(firstFrame - mark.frame, endFrame - mark.frame + 1);
      const end = ((firstFrame + places.length - 1) * samples - skipped) / sampleRate;
      return decodeExcerpt({ file: block.slice(places[0], places.at(-1)).buffer, end, sampleRate }, from, to);
    },
  };
}
