// Passing the sound from one player of a recording to another, with no hole between them.
import { clamp } from '../../../math/numbers.js';
import { nudgeLimits } from '../../engines/quirks.js';
import { sleep } from '../../sleep.js';

/** Gives the seconds into the recording that are being heard. */
export type Clock = () => number;

/** A media element that is not heard, and so can be hurried or held back. */
export interface Follower {
  clock: Clock;
  /** Multiplies its rate. */
  nudge(factor: number): void;
  /** Until it is needed for something else. */
  secondsToSpare?(): number;
}

/** Two that are further apart than this have been parted by a seek. */
export const PARTED_SECONDS = 0.5;

const POLL_MS = 20;
/** Firefox moves `currentTime` only every 40 ms. Just after such a step it is right. */
const CLOCK_WATCH_MS = 60;
const CLOCK_POLL_MS = 4;
const NUDGE_SECONDS = 0.12;
/** Until a change of rate has come out of the browser's buffers, and so shows on the clock. */
const SETTLE_MS = 140;
/** Any longer, and what covers for it could run out. */
const LONGEST_NUDGE_SECONDS = 1;
const FASTEST_NUDGE = 3;
const MOST_NUDGES = 3;
/** An odd number, so that the two are never equally loud: a steady tone could cancel itself. */
const FADE_STEPS = 7;
/** One for each of Chromium's buffers. */
const FADE_STEP_MS = 22;

export async function waitWhile(holds: () => boolean, pollMs = POLL_MS): Promise<void> {
  while (holds()) await sleep(pollMs);
}

export async function waitUnlessOver(ms: number, goesOn: () => boolean): Promise<void> {
  const end = performance.now() + ms;
  while (performance.now() < end && goesOn()) await sleep(Math.min(POLL_MS, end - performance.now()));
}

/** For each clock, the `performance.now()` in seconds at which it would have shown 0. NaN for one that stands still. */
export async function originsOf(clocks: Clock[], rate: number): Promise<number[]> {
  const before = clocks.map((clock) => clock());
  let origins = clocks.map(() => Infinity);
  for (const end = performance.now() + CLOCK_WATCH_MS; performance.now() < end;) {
    await sleep(CLOCK_POLL_MS);
    origins = clocks.map((clock, index) =>
      Math.min(origins[index], performance.now() / 1000 - clock() / rate),
    );
  }
  return origins.map((origin, index) => (clocks[index]() > before[index] ? origin : NaN));
}

/** No harder than the browser takes well, unless that would leave no time for a second, finer nudge. */
function nudgeFor(lag: number, secondsToSpare = Infinity): number {
  const longest = clamp(secondsToSpare / 2, NUDGE_SECONDS, LONGEST_NUDGE_SECONDS);
  const limit = clamp(1 + lag / longest, nudgeLimits().fastest, FASTEST_NUDGE);
  return clamp(1 + lag / NUDGE_SECONDS, 0.5, limit);
}

/**
 * Resolves once `follower` is where `leader` is, as near as it gets, or as soon as `goesOn` says no. It waits for a clock
 * that stands still or says NaN.
 */
export async function fallInStep(
  follower: Follower,
  leader: Clock,
  rate: number,
  goesOn: () => boolean,
): Promise<void> {
  const { afterMs, inStepSeconds } = nudgeLimits();
  const startsAt = follower.clock();
  await waitWhile(() => goesOn() && follower.clock() < startsAt + (rate * afterMs) / 1000);
  for (let nudges = 0; nudges < MOST_NUDGES && goesOn();) {
    const [ours, theirs] = await originsOf([follower.clock, leader], rate);
    const lag = ours - theirs;
    if (Math.abs(lag) < inStepSeconds || !goesOn()) return;
    if (Number.isNaN(lag)) continue;
    const factor = nudgeFor(lag, follower.secondsToSpare?.());
    follower.nudge(factor);
    await waitUnlessOver((1000 * lag) / (factor - 1), goesOn);
    follower.nudge(1);
    await waitUnlessOver(SETTLE_MS, goesOn);
    // A long way behind, it may also have had to wait for data.
    if (Math.abs(lag) < NUDGE_SECONDS) nudges++;
  }
}

/** Gives `setShare` the newcomer's part of the sound, in steps up to 1. It hurries once `goesOn` says no. */
export async function crossFade(setShare: (share: number) => void, goesOn: () => boolean): Promise<void> {
  for (let step = 1; step <= FADE_STEPS; step++) {
    setShare(step / FADE_STEPS);
    await sleep(goesOn() ? FADE_STEP_MS : CLOCK_POLL_MS);
  }
}
