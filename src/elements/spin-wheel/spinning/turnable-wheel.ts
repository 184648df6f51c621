import type { Turnable } from '../../../input/turn-input.js';
import type { Drive } from '../../../rotation/drive.js';
import type { Rotation } from '../../../rotation/rotation.js';

/** Degrees a second. */
const LEAST_FLICK = 180;

/** It follows the pointer, and stays where it is left. After a flick it goes on only if `onFlick` has started a spin. */
export const turnableWheel = (rotation: Rotation, drive: Drive, onFlick: () => boolean): Turnable => ({
  get angle() {
    return rotation.angle;
  },
  grab: () => drive.grab(),
  letGo(velocity) {
    if (Math.abs(velocity) < LEAST_FLICK) return;
    drive.letGo(velocity);
    if (!onFlick()) drive.holdAt(rotation.angle);
  },
});
