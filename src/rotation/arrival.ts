import { Timer } from '../dom/own-window.js';
import { hold, settlesAt } from '../math/motion.js';
import { now } from './clock.js';
import type { Rotation } from './rotation.js';

/** Longer waits overflow a timer, which then fires at once. */
const LONGEST_WAIT_MS = 1e9;

/** Tells when a motion has come to rest. It goes by a timer, since nothing is animated out of sight. */
export class Arrival {
  readonly #rotation: Rotation;
  readonly #onArrived: () => void;
  readonly #timer: Timer;

  constructor(element: Element, rotation: Rotation, onArrived: () => void) {
    this.#rotation = rotation;
    this.#onArrived = onArrived;
    this.#timer = new Timer(element);
  }

  get isExpected(): boolean {
    return this.#timer.isRunning;
  }

  get #msLeft(): number {
    return Math.max(0, settlesAt(this.#rotation.motion) - now());
  }

  /** It never tells within the call. */
  expect(): void {
    this.#timer.start(Math.min(this.#msLeft, LONGEST_WAIT_MS), () => this.#tellIfThere());
  }

  cancel(): void {
    this.#timer.stop();
  }

  /** The clock of motions is that of frames, and a timer can be ahead of it. */
  #tellIfThere(): void {
    if (this.#msLeft > 0) return this.expect();
    // Or rounding, or a clock that steps back after a stall, could leave it just short.
    this.#rotation.motion = hold(this.#rotation.motion.rampAngle);
    this.#onArrived();
  }
}
