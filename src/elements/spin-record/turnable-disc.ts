import type { Turnable } from '../../input/turn-input.js';
import { nextStop, type Stops } from '../../math/stopping.js';
import type { Drive } from '../../rotation/drive.js';
import type { RotationController } from '../../rotation/rotation.js';

const NUDGE_DEGREES = 5;

/** Where keys take it. Infinite steps go to the first or the last place in this turn. */
function angleAfter(steps: number, from: number, withinTurn: number, stops: Stops | undefined): number {
  const way = Math.sign(steps);
  if (!isFinite(steps)) {
    const end = from - withinTurn + (steps < 0 ? 0 : 359);
    return stops?.step ? nextStop(stops, end + way, -way) : end;
  }
  if (!stops?.step) return from + steps * NUDGE_DEGREES;
  let angle = from;
  for (let done = 0; done < Math.abs(steps); done++) angle = nextStop(stops, angle, way);
  return angle;
}

/** How a visitor turns something that has a motor: it follows the pointer, and then coasts. */
export const turnableDisc = (
  record: { angle: number },
  rotation: RotationController,
  drive: Drive,
): Turnable => ({
  get angle() {
    return rotation.angle;
  },
  grab: () => drive.grab(),
  letGo: (velocity) => drive.letGo(velocity),
  stepBy(steps) {
    record.angle = angleAfter(steps, rotation.angle, record.angle, drive.stops);
  },
});
