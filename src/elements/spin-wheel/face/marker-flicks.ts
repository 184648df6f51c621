import { type Motion, settlesAt } from '../../../math/motion.js';
import { now } from '../../../rotation/clock.js';
import { animateFrom } from '../../../rotation/renderers/compositor.js';
import { turned } from '../../../rotation/renderers/css.js';
import { directionOf, nextCrossing } from '../spinning/crossings.js';
import type { Wedges } from '../wedges/wedge.js';

const FLICK_DEGREES = 24;
/** An edge pushes the marker aside for this long before it passes. */
const PUSH_MS = 30;
const RETURN_MS = 140;
/** Flicks that came sooner would be lost between frames. */
const LEAST_APART_MS = 70;
const MOST_FLICKS = 1000;

/** The times after `from` at which the marker is furthest aside. */
function flicksWithin(motion: Motion, wedges: Wedges, from: number, duration: number): number[] {
  const apart = Math.max(LEAST_APART_MS, duration / MOST_FLICKS);
  const times = [];
  let time = nextCrossing(motion, wedges, from);
  for (; time < from + duration; time = nextCrossing(motion, wedges, time + apart)) times.push(time - from);
  return times;
}

function keyframesOf(times: number[], duration: number, direction: number): PropertyIndexedKeyframes {
  const pushes = times.map((time) => Math.max(0, time - PUSH_MS));
  const within = times.flatMap((time, index) => [
    pushes[index],
    time,
    Math.min(time + RETURN_MS, pushes[index + 1] ?? duration),
  ]);
  const degrees = times.flatMap(() => [0, -direction * FLICK_DEGREES, 0]);
  return {
    offset: [0, ...within, duration].map((time) => time / duration),
    transform: [0, ...degrees, 0].map(turned),
  };
}

/** Flicks the marker as edges pass. A whole spin is one animation, which the compositor runs beside the wheel's. */
export class MarkerFlicks {
  readonly #marker: HTMLElement;
  #animation?: Animation;
  #followed: unknown[] = [];

  constructor(marker: HTMLElement) {
    this.#marker = marker;
  }

  follow(motion: Motion, wedges: Wedges, fps?: number): void {
    const followed = [motion, wedges, fps];
    if (followed.every((each, index) => each === this.#followed[index])) return;
    this.#followed = followed;
    const time = now();
    // A steady speed repeats with each turn.
    const duration = motion.rpm ? 60_000 / Math.abs(motion.rpm) : settlesAt(motion) - time;
    if (duration <= 0) return this.#cancel();
    const keyframes = keyframesOf(
      flicksWithin(motion, wedges, time, duration),
      duration,
      directionOf(motion),
    );
    const easing = fps ? `steps(${Math.ceil((duration * fps) / 1000)})` : 'linear';
    const timing = { duration, easing, iterations: motion.rpm ? Infinity : 1 };
    this.#animation = animateFrom(time, this.#marker, keyframes, timing, this.#animation);
  }

  /** For an edge that a pointer has dragged past. */
  flick(direction: number): void {
    const keyframes = keyframesOf([0], RETURN_MS, direction);
    this.#animation = animateFrom(now(), this.#marker, keyframes, { duration: RETURN_MS }, this.#animation);
  }

  stop(): void {
    this.#followed = [];
    this.#cancel();
  }

  #cancel(): void {
    this.#animation?.cancel();
    this.#animation = undefined;
  }
}
