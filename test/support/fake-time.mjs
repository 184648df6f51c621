// Time and timers that move only when a test says so, for Node and the browsers alike.
import { withGlobal } from '@sinonjs/fake-timers';

/** Long enough for an event to reach an element, and for that to draw it. */
export async function letPromisesRun() {
  for (let turn = 0; turn < 20; turn++) await undefined;
}

// Between two timers the library waits by `setImmediate`, or else by a real timeout, which takes a browser 4 ms.
const { createClock } = withGlobal({
  Date,
  Promise,
  performance,
  setTimeout: setTimeout.bind(globalThis),
  clearTimeout: clearTimeout.bind(globalThis),
  setImmediate: (goOn) => letPromisesRun().then(goOn),
});

/** `replace` is from `useStandIns()`. The library's clock is returned. */
export function installFakeTime(replace) {
  const clock = createClock();
  // What elements share can still hold the id of a real timer, of which the library would warn.
  clock.shouldClearNativeTimers = true;
  // No script starts at time 0. This is the time of a frame, which comes every 16 ms.
  clock.tick(1008);
  replace(performance, 'now', { value: clock.performance.now });
  for (const name of ['setTimeout', 'clearTimeout', 'requestAnimationFrame', 'cancelAnimationFrame'])
    replace(globalThis, name, { value: clock[name], writable: true });
  return clock;
}
