import { afterEach, beforeEach } from 'node:test';
import { installFakeTime } from './fake-time.mjs';
import { useStandIns } from './stand-ins.mjs';

/** Puts time and timers under each test's control. `fetch` needs the real ones. */
export function useClock() {
  const replace = useStandIns(afterEach);
  let timers;
  beforeEach(() => {
    timers = installFakeTime(replace);
  });
  return {
    advance: (ms) => timers.tickAsync(ms),
    get pendingTimers() {
      return timers.countTimers();
    },
  };
}
