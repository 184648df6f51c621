import type { Sighting } from './voice.js';

/** An event is up to a frame old when it comes, the next comes a frame later, and then waits for a buffer. */
const REACH_SECONDS = 0.05;
/** The speed is taken over at least this long, since a pointer moves in whole pixels. */
const SPEED_SECONDS = 0.028;
/** The context's clock moves a buffer at a time, so its latest step is looked for among this many readings. */
const CLOCK_READINGS = 20;

/** Turns the places of a pointer, as they come, into what a voice can run on from. */
export class HandPath {
  readonly #seen: { place: number; stamp: number }[];
  readonly #offsets: number[] = [];

  /** A stamp is seconds of `performance.now()`. */
  constructor(place: number, stamp: number) {
    this.#seen = [{ place, stamp }];
  }

  /** `offset` is how far the context's clock is now ahead of that of the stamps. */
  add(place: number, stamp: number, offset: number): Sighting {
    const seen = this.#seen;
    this.#offsets.push(offset);
    this.#offsets.splice(0, this.#offsets.length - CLOCK_READINGS);
    while (seen.length > 1 && stamp - seen[1].stamp >= SPEED_SECONDS) seen.shift();
    const seconds = Math.max(stamp - seen[0].stamp, SPEED_SECONDS / 2);
    const speed = (place - seen[0].place) / seconds;
    seen.push({ place, stamp });
    return { place, time: stamp + Math.max(...this.#offsets), speed, reach: REACH_SECONDS };
  }
}
