import type { RotationController } from '../../rotation/rotation.js';
import { easedSwing, hold, settlesAt, swing } from '../../math/motion.js';
import { now } from '../../rotation/clock.js';
import { Timer } from '../../dom/own-window.js';

/** How an arm is to get there. With neither it is there at once. */
export interface Pace {
  rpm?: number;
  ms?: number;
}

/** Takes an arm to its targets. */
export class Swinging {
  readonly #rotation: RotationController;
  readonly #onSettled: () => void;
  readonly #timer: Timer;

  constructor(arm: Element, rotation: RotationController, onSettled: () => void) {
    this.#rotation = rotation;
    this.#onSettled = onSettled;
    this.#timer = new Timer(arm);
  }

  /** With `tells`, it says when it has arrived at a new target. */
  headFor(target: number, { rpm = 0, ms = 0 }: Pace, { tells }: { tells: boolean }): void {
    const rotation = this.#rotation;
    const { angle, motion } = rotation;
    const isNew = target !== motion.rampAngle;
    const speed = Math.abs(rpm);
    if (ms > 0) {
      if (isNew) rotation.motion = easedSwing(now(), angle, rotation.rpm, target, ms);
    } else if (speed === 0) {
      rotation.motion = hold(target);
    } else if (isNew || speed !== Math.abs(motion.startRpm)) {
      rotation.motion = swing(now(), angle, target, speed);
    }
    if (isNew || !tells) this.#timer.stop();
    if (isNew && tells) this.#tellIn(ms);
  }

  #tellIn(ms: number): void {
    this.#timer.start(ms, () => this.#tellIfThere());
  }

  /** The clock of motions is that of frames, and a timer can be ahead of it. */
  #tellIfThere(): void {
    const { motion } = this.#rotation;
    const msLeft = settlesAt(motion) - now();
    if (msLeft > 0) return this.#tellIn(msLeft);
    // Or rounding, or a clock that steps back after a stall, could leave it just short.
    this.#rotation.motion = hold(motion.rampAngle);
    this.#onSettled();
  }
}
