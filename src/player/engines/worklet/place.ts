import { type Range, rangesIn, timeRangesOf } from '../../tracks/time-ranges.js';

/** What is being heard of a source. */
export interface Heard {
  seconds: number;
  speed: number;
}

/** The worklet's place in its source as a page sees it, and what it has played of that. */
export class Place {
  /** Then the time is where it was put or stopped, whatever the needle's last milliseconds were. */
  isPinned = true;
  readonly #heard: () => Heard | undefined;
  /** Where the stretch that is playing began. */
  #start = 0;
  #playedBefore: Range[] = [];

  constructor(heard: () => Heard | undefined) {
    this.#heard = heard;
  }

  get seconds(): number {
    const heard = this.isPinned ? undefined : this.#heard();
    if (!heard) return this.#start;
    // What is heard is a little behind the needle, but never behind where that started.
    if (heard.speed < 0) this.#start = Math.min(heard.seconds, this.#start);
    return Math.max(heard.seconds, this.#start);
  }

  get played(): TimeRanges {
    return timeRangesOf([...this.#playedBefore, [this.#start, this.seconds]]);
  }

  pinAt(seconds: number, played = rangesIn(this.played)): void {
    this.#playedBefore = played;
    this.#start = seconds;
    this.isPinned = true;
  }

  /** It has played up to `end`, and goes on at `start` of the same source. */
  goRound(end: number, start: number): void {
    this.#playedBefore = rangesIn(timeRangesOf([...this.#playedBefore, [this.#start, end]]));
    this.#start = start;
  }

  /** It has played on into another source. */
  enterAt(start: number): void {
    this.#playedBefore = [];
    this.#start = start;
  }
}
