import { DEGREES_PER_SECOND } from './motion.js';

/** Times are milliseconds between rest and `rpm`. */
export interface Motor {
  readonly rpm: number;
  readonly spinUp: number;
  readonly spinDown: number;
}

/** How long a change of speed takes: the brake's share of what is lost, and the motor's of what is gained. */
export function motorMs(fromRpm: number, toRpm: number, motor: Motor): number {
  const from = Math.abs(fromRpm);
  const to = Math.abs(toRpm);
  const kept = fromRpm * toRpm > 0 ? Math.min(from, to) : 0;
  return (
    ((from - kept) * motor.spinDown + (to - kept) * motor.spinUp) / Math.max(from, to, Math.abs(motor.rpm)) ||
    0
  );
}

/** Friction takes 1 rpm off a thrown record in this time. */
const COAST_MS_PER_RPM = 12;
const MAX_COAST_MS = 4000;

/** How long a record that was let go takes to reach the motor's speed. `friction` is in degrees a second, each second. */
export function coastMs(fromRpm: number, toRpm: number, friction?: number): number {
  const change = Math.abs(fromRpm - toRpm);
  return friction
    ? (1000 * change * DEGREES_PER_SECOND) / friction
    : Math.min(change * COAST_MS_PER_RPM, MAX_COAST_MS);
}

/** A direct-drive deck starts in about this time, and at 33⅓ rpm brakes through a fifth of a turn in it. */
export const PLATTER_START_MS = 700;
