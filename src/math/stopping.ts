// Bringing a record to rest at a chosen angle.
import { DEGREES_PER_MS, easedSwing, hold, type Motion, spin } from './motion.js';

/** Where it may rest: at one angle, or at every `step` from there. The steps start over with each turn. */
export interface Stops {
  at: number;
  step?: number;
}

export interface Turning {
  time: number;
  angle: number;
  rpm: number;
}

/** Nearer than this to a stop is on it. */
const SAME_DEGREES = 1e-6;
/** A record that is too slow to get there within this much more time gathers speed first. */
const PATIENCE_MS = 4000;
/** The same for one that a pointer has left near a stop. */
const SNAP_MS = 400;
/** A release that would coast less far than this is no flick. */
const LEAST_FLICK_DEGREES = 5;

/** The first stop at or beyond an angle, clockwise for a `direction` of 1. */
function stopFrom({ at, step = 360 }: Stops, angle: number, direction: number): number {
  const from = angle - direction * SAME_DEGREES;
  const turnStart = at + 360 * Math.floor((from - at) / 360);
  const steps = Math.floor((from - turnStart) / step) + (direction > 0 ? 1 : 0);
  return turnStart + Math.min(360, steps * step);
}

/** The same, but never the one that it is on. */
export const nextStop = (stops: Stops, angle: number, direction: number): number =>
  stopFrom(stops, angle + 2 * direction * SAME_DEGREES, direction);

export function nearestStop(stops: Stops, angle: number): number {
  const before = stopFrom(stops, angle, -1);
  const after = stopFrom(stops, angle, 1);
  return angle - before < after - angle ? before : after;
}

const unsteeredEnd = ({ angle, rpm }: Turning, ms: number): number => spin(0, angle, rpm, 0, ms).rampAngle;

/** It slows evenly where that gets there within `mostMs`, and otherwise eases there in that time. */
function glide({ time, angle, rpm }: Turning, target: number, mostMs: number): Motion {
  if (rpm === 0 && Math.abs(target - angle) < SAME_DEGREES) return hold(target);
  const evenMs = (2 * (target - angle)) / (rpm * DEGREES_PER_MS);
  return easedSwing(time, angle, rpm, target, evenMs > 0 ? Math.min(evenMs, mostMs) : mostMs);
}

/**
 * A motor that is switched off, and would take `ms` to stop. It never goes back, and without a step it takes at least
 * that long. It may take as long for its last turn as it would from `motorRpm`.
 */
export function brakeTo(stops: Stops, turning: Turning, ms: number, motorRpm: number): Motion {
  const { angle, rpm } = turning;
  const direction = (rpm || motorRpm) < 0 ? -1 : 1;
  const end = unsteeredEnd(turning, ms);
  const wanted = stops.step ? nearestStop(stops, end) : stopFrom(stops, end, direction);
  const first = (rpm ? nextStop : stopFrom)(stops, angle, direction);
  const lastTurnMs = motorRpm ? (2 * 360) / Math.abs(motorRpm * DEGREES_PER_MS) : 0;
  const target = direction * (wanted - first) > 0 ? wanted : first;
  return glide(turning, target, ms + Math.max(PATIENCE_MS, lastTurnMs));
}

/** A record that is let go, and would coast for `ms`. One that is dropped, or that has steps, may fall back to a stop. */
export function coastTo(stops: Stops, turning: Turning, ms: number): Motion {
  const end = unsteeredEnd(turning, ms);
  const isFlick = Math.abs(end - turning.angle) >= LEAST_FLICK_DEGREES;
  if (isFlick && !stops.step) return brakeTo(stops, turning, ms, 0);
  return glide(turning, nearestStop(stops, end), ms + SNAP_MS);
}
