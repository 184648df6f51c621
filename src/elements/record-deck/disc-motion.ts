import { MAX_RPM } from '../../attributes/quantities.js';
import { DEGREES_PER_SECOND } from '../../math/motion.js';
import { clamp, shortestTurn } from '../../math/numbers.js';
import type { SpinRecord } from '../spin-record/spin-record.js';
import type { DeckState } from './deck-state.js';

/** Media clocks tick coarsely. Correcting less drift than this would show as a stutter. */
const DRIFT_SECONDS = 0.03;

/** Gives the disc the angle and the speed of the state. From there it runs on the compositor. */
export function turnDisc(disc: SpinRecord, { record, status, position, rate }: DeckState): void {
  // After the last groove there is no position to follow, and the brake takes over.
  if (!record || status === 'ended') return disc.pause();
  const rpm = clamp(record.rpm * rate, -MAX_RPM, MAX_RPM);
  const velocity = rpm * DEGREES_PER_SECOND;
  const angle = position * record.rpm * DEGREES_PER_SECOND;
  const drifted = Math.abs(shortestTurn(angle - disc.angle)) > DRIFT_SECONDS * Math.abs(velocity);
  const changedSpeed = Math.abs(disc.velocity - velocity) > 1e-6;
  if (drifted || changedSpeed) disc.follow(drifted ? angle : disc.angle, rpm);
}
