// A steady tone hides a skip or a repeat. In a rising one the pitch tells the place.
import { between, cycleFrequencies, SAMPLE_RATE } from '../test/support/signal.js';

const HERTZ_A_SECOND = 500;
const WINDOW_MS = 50;
/** Two windows that agree this well are clear of any fade or gap. */
const STEADY_MS = 1.5;

/** The sweep at the time `t`, for ffmpeg. */
export const SWEEP = `sin(2*PI*(500*t+${HERTZ_A_SECOND / 2}*t*t))`;

/** How far the recording is into the sweep, less how long it has run. */
function leadMs(samples, ms) {
  const cycles = cycleFrequencies(between(samples, ms, ms + WINDOW_MS));
  const hertz = cycles.length / cycles.reduce((seconds, cycle) => seconds + 1 / cycle, 0);
  return (1000 * hertz) / HERTZ_A_SECOND - ms;
}

/** The most that was skipped, repeated or waited for at one place, in a sweep at its own speed. */
export function biggestJumpMs(samples) {
  const length = samples.length / (SAMPLE_RATE / 1000) / WINDOW_MS;
  const leads = Array.from({ length }, (_, index) => leadMs(samples, index * WINDOW_MS));
  const steady = leads.filter((lead, index) => Math.abs(lead - leads[index - 1]) < STEADY_MS);
  return Math.max(...steady.slice(1).map((lead, index) => Math.abs(lead - steady[index])));
}
