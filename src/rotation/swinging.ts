import type { Rotation } from './rotation.js';
import { easedSwing, hold, swing } from '../math/motion.js';
import { now } from './clock.js';
import { Arrival } from './arrival.js';

/** How an arm is to get there. With neither it is there at once. */
export interface Pace {
  rpm?: number;
  ms?: number;
}

/** Takes an arm to its targets. */
export class Swinging {
  readonly #rotation: Rotation;
  readonly #arrival: Arrival;

  constructor(arm: Element, rotation: Rotation, onSettled: () => void) {
    this.#rotation = rotation;
    this.#arrival = new Arrival(arm, rotation, onSettled);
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
    if (!tells) this.#arrival.cancel();
    // A new speed changes when it arrives.
    else if (isNew || this.#arrival.isExpected) this.#arrival.expect();
  }
}
