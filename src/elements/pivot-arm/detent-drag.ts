import { angleOfSetting, limitsOf } from '../../attributes/arm-setting.js';
import type { RangeSettings } from '../../attributes/value-range.js';
import { type Detents, knobAngle, pointerAngle } from '../../math/detents.js';
import { nearestTurn } from '../../math/numbers.js';

/** One drag of an arm that has detents. */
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

  /** Where the arm is when it would be at `degrees` without detents, and the value of the one that has caught it. */
  placeFor(degrees: number): { angle: number; caughtAt?: number } {
    if (degrees === this.#grabbedAt) return { angle: degrees };
    const { angles, wraps } = this.#detents;
    const angle = knobAngle(this.#detents, this.start + degrees - this.#grabbedAt);
    const index = angles.findIndex((each) => angle === (wraps ? nearestTurn(each, angle) : each));
    return { angle, caughtAt: this.#values[index] };
  }
}
