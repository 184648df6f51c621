import { angleOfSetting, limitsOf } from '../attributes/arm-setting.js';
import type { RangeSettings } from '../attributes/value-range.js';
import { type Detents, knobAngle, pointerAngle } from '../math/detents.js';
import { nearestTurn } from '../math/numbers.js';

/** One drag of an arm, which catches at any detents. */
export class DetentDrag {
  /** The angle that the pointer counts from. Near a detent it is not quite the arm's. */
  readonly start: number;
  readonly #grabbedAt: number;
  readonly #values: readonly number[];
  readonly #detents: Detents;

  constructor(arm: RangeSettings, values: readonly number[], grabbedAt: number) {
    const angles = values.map((value) => angleOfSetting(arm, { value }));
    this.#values = values;
    this.#detents = { angles, ...limitsOf(arm), wraps: !!arm.wrap };
    this.#grabbedAt = grabbedAt;
    this.start = pointerAngle(this.#detents, grabbedAt);
  }

  /** Where the arm is once the pointer has turned by `degrees`, and the value of the one that has caught it. */
  placeAfter(degrees: number): { angle: number; caughtAt?: number } {
    if (degrees === 0) return { angle: this.#grabbedAt };
    const { angles, wraps } = this.#detents;
    const angle = knobAngle(this.#detents, this.start + degrees);
    const index = angles.findIndex((each) => angle === (wraps ? nearestTurn(each, angle) : each));
    return { angle, caughtAt: this.#values[index] };
  }
}
