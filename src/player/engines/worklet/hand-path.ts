import type { Sighting } from './processor/messages.js';

/** The speed is taken over at least this long, since a pointer moves in whole pixels. */
const SPEED_SECONDS = 0.028;
/** The context's clock moves a buffer at a time, so its latest step is looked for among this many readings. */
const CLOCK_READINGS = 20;

/** Turns the moves of a pointer, as they come, into what the worklet can run on from. */
export class HandPath {
  readonly #seen: { distance: number; stamp: number }[];
  readonly #offsets: number[] = [];

  /** A stamp is seconds of `performance.now()`. */
  constructor(stamp: number) {
    this.#seen = [{ distance: 0, stamp }];
  }

  /** Seconds of the record, since the hand took hold. */
  get distance(): number {
    return this.#seen.at(-1)!.distance;
  }

  /** `offset` is how far the context's clock is now ahead of that of the stamps. */
  add(step: number, stamp: number, offset: number): Sighting {
    const seen = this.#seen;
    const distance = this.distance + step;
    this.#offsets.push(offset);
    this.#offsets.splice(0, this.#offsets.length - CLOCK_READINGS);
    while (seen.length > 1 && stamp - seen[1].stamp >= SPEED_SECONDS) seen.shift();
    const seconds = Math.max(stamp - seen[0].stamp, SPEED_SECONDS / 2);
    const speed = (distance - seen[0].distance) / seconds;
    seen.push({ distance, stamp });
    return { distance, time: stamp + Math.max(...this.#offsets), speed };
  }
}
