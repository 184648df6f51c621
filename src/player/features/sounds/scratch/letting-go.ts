// What a record does once the hand is off it.
import { clamp } from '../../../../math/numbers.js';
import type { Playback } from '../../../core/playback/playback.js';
import type { MediaEngine } from '../../../engines/media/media-engine.js';
import { sleep } from '../../../sleep.js';
import { type Clock, crossFade, fallInStep, PARTED_SECONDS } from '../handover.js';
import type { Run } from './voice.js';

/** The slipmat's friction, in rates a second: a backspin at eight times the speed lasts a second. */
const FRICTION = 8;
const FASTEST_THROW = 12;
/** Nearer the motor's rate or rest than this, the mat grips at once. */
const GRIP = 1;
const STEP_MS = 16;

/** A throw, as against a hand that was only moving as it lifted. */
export const isThrow = (rate: number, motorRate: number): boolean => rate < -GRIP || rate > motorRate + GRIP;

/**
 * Moves a held record on until friction has brought it to rest or to the motor's rate, or it meets an end. `onStep` is told
 * all that is still to come, since on a busy page the next step may be late.
 */
export async function coast(
  playback: Playback,
  rates: { thrown: number; motor: number },
  goesOn: () => boolean,
  onStep: (run: Run) => void,
): Promise<void> {
  const finalRate = rates.thrown < 0 ? 0 : rates.motor;
  const acceleration = -Math.sign(rates.thrown) * FRICTION;
  let speed = clamp(rates.thrown, -FASTEST_THROW, FASTEST_THROW);
  let rampSeconds = (finalRate - speed) / acceleration;
  playback.moveHandBy(0, speed);
  for (let time = performance.now(); rampSeconds > 0;) {
    onStep({ speed, acceleration, rampSeconds });
    await sleep(STEP_MS);
    if (!goesOn()) return;
    const seconds = (performance.now() - time) / 1000;
    time += 1000 * seconds;
    const ramped = Math.min(seconds, rampSeconds);
    const nextSpeed = speed + acceleration * ramped;
    const before = playback.position;
    playback.moveHandBy(((speed + nextSpeed) / 2) * ramped + finalRate * (seconds - ramped), nextSpeed);
    if (playback.position === before) return;
    speed = nextSpeed;
    rampSeconds -= ramped;
  }
}

/** The engine has been started in silence, and something else is heard. Once it has caught up, it takes the sound back. */
export async function handBack(
  engine: MediaEngine,
  heard: Clock,
  setLevel: (share: number) => void,
  goesOn: () => boolean,
): Promise<void> {
  const rate = engine.steadyRate ?? NaN;
  const start = engine.time;
  const isUndisturbed = (): boolean =>
    goesOn() &&
    engine.steadyRate === rate &&
    engine.time < heard() + PARTED_SECONDS &&
    engine.time > start - PARTED_SECONDS;
  await fallInStep(
    { clock: () => engine.time, nudge: (factor) => engine.nudge(factor) },
    heard,
    rate,
    isUndisturbed,
  );
  await crossFade((share) => {
    engine.fader.share = share;
    setLevel(1 - share);
  }, isUndisturbed);
}
