import { afterEach, beforeEach } from 'node:test';
import { ManualClock } from './manual-clock.mjs';

const real = { setTimeout, clearTimeout };

/** Puts time and timers under each test's control. `fetch` needs the real ones. */
export function useClock() {
  const clock = new ManualClock();
  beforeEach(() => {
    clock.reset();
    performance.now = () => clock.time;
    Object.assign(globalThis, { setTimeout: clock.setTimeout, clearTimeout: clock.clearTimeout });
  });
  afterEach(() => {
    delete performance.now;
    Object.assign(globalThis, real);
  });
  return clock;
}
