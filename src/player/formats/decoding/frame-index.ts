// Finds a frame by its number in a file that has no index. Mediabunny notes every frame up to it, which for an hour
// reads the whole file and takes 100 MB.
import type { Bytes } from '../bytes.js';
import { type FrameAt, framesIn } from '../containers/frames.js';

/** A frame's number, from the first of sound, and its place in the file. */
interface Mark {
  frame: number;
  byte: number;
}

export interface FrameLayout {
  frameAt: FrameAt;
  firstByte: number;
  bytesPerFrame: number;
  /** If the file says. */
  frames?: number;
  /** From either end, frames are counted through at most this many bytes. */
  countedBytes: number;
  /** Where a frame that is further in probably starts. */
  guess(frame: number): number;
}

const STEP_BYTES = 2 ** 16;
/** A frame this near to those that have been counted is counted to, so that what follows on fits. */
const NEAR_FRAMES = 400;
const FRAMES_PER_MARK = 20;

/** Frames that have been counted from one mark, and so agree with one another. */
class Count {
  readonly #bytes: Bytes;
  readonly #frameAt: FrameAt;
  readonly #marks: Mark[];
  #turn: Promise<unknown> = Promise.resolve();

  constructor(bytes: Bytes, frameAt: FrameAt, start: Mark) {
    this.#bytes = bytes;
    this.#frameAt = frameAt;
    this.#marks = [start];
  }

  isNear(frame: number): boolean {
    return frame > this.#marks[0].frame - NEAR_FRAMES && frame < this.#marks.at(-1)!.frame + NEAR_FRAMES;
  }

  /** The mark before `frame`, and the one after `endFrame` unless the frames end first. Calls take turns. */
  marksRound(frame: number, endFrame: number): Promise<[Mark, Mark | undefined]> {
    const found = this.#turn.then(async (): Promise<[Mark, Mark | undefined]> => {
      const marks = this.#marks;
      while (marks[0].frame > frame && (await this.#countBack()));
      while (marks.at(-1)!.frame < endFrame && (await this.#countOn()));
      // Past the end too there has to be something to decode.
      const before = marks.slice(0, -2).findLast((mark) => mark.frame <= frame) ?? marks[0];
      return [before, marks.find((mark) => mark.frame >= endFrame)];
    });
    this.#turn = found.catch(() => {});
    return found;
  }

  get last(): Mark {
    return this.#marks.at(-1)!;
  }

  /** Past a damaged stretch the count is a little out, as the browser's is. */
  async #countOn(): Promise<boolean> {
    const { frame, byte } = this.last;
    const marks = await this.#marksIn(byte, byte + STEP_BYTES);
    this.#marks.push(...marks.slice(1).map((mark) => ({ ...mark, frame: frame + mark.frame })));
    return marks.length > 1;
  }

  async #countBack(): Promise<boolean> {
    const [{ frame, byte }] = this.#marks;
    const marks = await this.#marksIn(Math.max(0, byte - STEP_BYTES), byte);
    const first = frame - (marks.pop()?.frame ?? 0);
    this.#marks.unshift(...marks.map((mark) => ({ ...mark, frame: first + mark.frame })));
    return marks.length > 0;
  }

  /** Numbered from 0. The last is where the whole frames end. */
  async #marksIn(from: number, to: number): Promise<Mark[]> {
    const places = framesIn(await this.#bytes.read(from, to - from), this.#frameAt);
    return places
      .map((place, frame) => ({ frame, byte: from + place }))
      .filter(({ frame }) => frame % FRAMES_PER_MARK === 0 || frame === places.length - 1);
  }
}

export class FrameIndex {
  readonly #bytes: Bytes;
  readonly #layout: FrameLayout;
  #count?: Count;

  constructor(bytes: Bytes, layout: FrameLayout) {
    this.#bytes = bytes;
    this.#layout = layout;
  }

  /** Whole frames that include those from `first` up to `end`, with the number of the frame after them. */
  async read(first: number, end: number): Promise<{ file: ArrayBuffer; endFrame: number; isLast: boolean }> {
    const count = this.#count?.isNear(first)
      ? this.#count
      : new Count(this.#bytes, this.#layout.frameAt, await this.#startFor(first));
    this.#count = count;
    const [from, to] = await count.marksRound(first, end);
    // The last frame or two can be too few for counting to find.
    const block = await this.#bytes.read(from.byte, (to?.byte ?? count.last.byte + STEP_BYTES) - from.byte);
    let [length, endFrame] = [(to ?? count.last).byte - from.byte, (to ?? count.last).frame];
    let frame = this.#layout.frameAt(block, length);
    while (frame && length + frame.length <= block.length) {
      length += frame.length;
      endFrame++;
      frame = this.#layout.frameAt(block, length);
    }
    return { file: block.slice(0, length).buffer, endFrame, isLast: !to };
  }

  async #startFor(frame: number): Promise<Mark> {
    const { frameAt, firstByte, bytesPerFrame, frames = Infinity, countedBytes, guess } = this.#layout;
    const [before, after] = [frame, frames - frame].map((count) => count * bytesPerFrame);
    if (before <= Math.min(after, countedBytes)) return { frame: 0, byte: firstByte };
    const countsBack = after < countedBytes;
    const from = Math.max(
      firstByte,
      Math.min(countsBack ? Infinity : guess(frame), this.#bytes.size - STEP_BYTES / 2),
    );
    const places = framesIn(await this.#bytes.read(from, STEP_BYTES), frameAt);
    if (places.length === 0) throw new Error('There are no frames here');
    if (countsBack) return { frame: frames, byte: from + places.at(-1)! };
    // Near the end it has had to look earlier than it guessed.
    return { frame: frame - Math.round((guess(frame) - from) / bytesPerFrame), byte: from + places[0] };
  }
}
