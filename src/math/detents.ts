// A drag that catches. The knob stays on a detent for a few degrees, and then makes up the difference, so that every
// angle can still be reached and the pointer keeps its grip.
import { nearestTurn } from './numbers.js';

export interface Detents {
  angles: number[];
  /** The knob's limits, which are infinite if it has none. */
  low: number;
  high: number;
  wraps: boolean;
}

/** A detent acts this far each way, unless another or a limit is nearer. */
const REACH_DEGREES = 18;
/** The share of its reach through which it holds. */
const HOLD = 1 / 3;

function detentNear(
  { angles, low, high, wraps }: Detents,
  degrees: number,
): { angle: number; reach: number } | undefined {
  const round = (near: number): number[] => angles.map((angle) => (wraps ? nearestTurn(angle, near) : angle));
  for (const angle of round(degrees)) {
    const gaps = [angle - low, high - angle, ...round(angle).map((other) => Math.abs(other - angle) / 2)];
    const reach = Math.min(REACH_DEGREES, ...gaps.filter((gap) => gap > 1e-9));
    if (angle >= low && angle <= high && Math.abs(degrees - angle) < reach) return { angle, reach };
  }
  return undefined;
}

/** Where the knob is for a pointer that has turned to `degrees`. */
export function knobAngle(detents: Detents, degrees: number): number {
  const detent = detentNear(detents, degrees);
  if (!detent) return degrees;
  const offset = degrees - detent.angle;
  return (
    detent.angle + (Math.sign(offset) * Math.max(0, Math.abs(offset) - HOLD * detent.reach)) / (1 - HOLD)
  );
}

/** The reverse, for where a drag starts. On a detent it is the middle of the hold. */
export function pointerAngle(detents: Detents, degrees: number): number {
  const detent = detentNear(detents, degrees);
  const offset = degrees - (detent?.angle ?? degrees);
  if (!detent || Math.abs(offset) < 1e-9) return degrees;
  return detent.angle + offset * (1 - HOLD) + Math.sign(offset) * HOLD * detent.reach;
}
