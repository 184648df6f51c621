// When the edges between wedges pass the marker. A wheel's motion never turns back.
import { angleAt, DEGREES_PER_MS, type Motion, settlesAt } from '../../../math/motion.js';
import { placeAt, startOfPlace, underMarker, type Wedges } from '../wedges/wedge.js';

const PRECISION_MS = 0.01;

/** 1 for clockwise, and 0 for a wheel that is held. */
export const directionOf = (motion: Motion): number =>
  Math.sign(motion.rpm || motion.rampAngle - motion.startAngle);

/** Infinity if it stops short. */
function timeAt(motion: Motion, degrees: number): number {
  const direction = directionOf(motion);
  let [before, after] = [motion.startsAt, settlesAt(motion)];
  const beyondRamp = direction * (degrees - motion.rampAngle);
  if (beyondRamp >= 0)
    return motion.rpm ? after + beyondRamp / Math.abs(motion.rpm * DEGREES_PER_MS) : Infinity;
  for (let halvings = Math.log2(motion.rampMs / PRECISION_MS); halvings > 0; halvings--) {
    const middle = (before + after) / 2;
    if (direction * (degrees - angleAt(motion, middle)) > 0) before = middle;
    else after = middle;
  }
  return after;
}

/** When the next wedge after `time` comes under the marker. Infinity if none does. */
export function nextCrossing(motion: Motion, wedges: Wedges, time: number): number {
  if (wedges.length === 0) return Infinity;
  const place = placeAt(wedges, underMarker(angleAt(motion, time)));
  // Clockwise, the marker passes the wedges from last to first.
  const edge = startOfPlace(wedges, directionOf(motion) > 0 ? place : place + 1);
  return Math.max(time, timeAt(motion, underMarker(edge)));
}
