const real = { setTimeout, clearTimeout, requestAnimationFrame, cancelAnimationFrame };
// Held, or WebKit collects these wrappers and with them what is put on them.
const { performance } = window;
const { timeline } = document;
const FRAME_MS = 16;

export const sleep = (ms) => new Promise((resolve) => real.setTimeout.call(window, resolve, ms));

/** Holds up every timer and frame, as a page's own long script does. */
export function keepBusy(ms) {
  const end = Date.now() + ms;
  while (Date.now() < end);
}

/** Lets updates, observers and painting catch up. It does not move a controlled clock. */
export async function settle() {
  for (let frame = 0; frame < 3; frame++) {
    await new Promise((resolve) => real.requestAnimationFrame.call(window, resolve));
  }
  await sleep(0);
}

/** Waits in real time for something that a controlled clock cannot drive, such as playback. */
export async function until(isMet, what = String(isMet), patienceMs = 12_000) {
  for (const deadline = Date.now() + patienceMs; Date.now() < deadline; await sleep(10)) {
    const result = await isMet();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

const STALL_MS = 250;

/** Whether timers kept coming while `action` ran, but for its own `busyMs`. WebKitGTK can stand still for a second. */
export async function ranWithoutStall(action, busyMs = 0) {
  let tickedAt = Date.now();
  let longestMs = 0;
  function tick() {
    longestMs = Math.max(longestMs, Date.now() - tickedAt);
    tickedAt = Date.now();
  }
  const timer = setInterval(tick, 10);
  await action().finally(() => clearInterval(timer));
  tick();
  return longestMs < busyMs + STALL_MS;
}

/** Puts time, timers and Web Animations under each test's control. */
export function useClock() {
  const { animate } = Element.prototype;
  const timers = new Map();
  const startTimes = new Map();
  let time;
  let lastId = 1e6;

  const addTimer = (callback, delay = 0) => {
    timers.set(++lastId, { callback, dueAt: time + delay });
    return lastId;
  };
  function showAnimations() {
    for (const [animation, startTime] of startTimes) {
      if (animation.playState === 'idle') startTimes.delete(animation);
      else animation.currentTime = time - startTime;
    }
  }

  const clock = {
    /** How many timer and frame callbacks have run. */
    callbacks: 0,
    get pendingTimers() {
      return timers.size;
    },
    get animations() {
      return [...startTimes.keys()].filter(({ playState }) => playState !== 'idle');
    },
    /** Moves on and runs each timer on time, or only the first `most` of them. */
    async advance(ms, most = Infinity) {
      const end = time + ms;
      for (let ran = 0; ran < most; ran++) {
        await Promise.resolve();
        const [id, next] = [...timers].sort(([, a], [, b]) => a.dueAt - b.dueAt)[0] ?? [];
        if (!next || next.dueAt > end) break;
        timers.delete(id);
        time = Math.max(time, next.dueAt);
        clock.callbacks++;
        next.callback(time);
      }
      time = end;
      showAnimations();
    },
    /** Moves on with no script running, as when the main thread is busy. */
    block(ms) {
      time += ms;
      showAnimations();
    },
  };

  beforeEach(() => {
    time = 1000;
    clock.callbacks = 0;
    performance.now = () => time;
    Object.defineProperty(timeline, 'currentTime', { get: () => time, configurable: true });
    window.setTimeout = addTimer;
    window.requestAnimationFrame = (callback) => addTimer(callback, FRAME_MS);
    window.clearTimeout = window.cancelAnimationFrame = (id) => timers.delete(id);
    Element.prototype.animate = function (...args) {
      const animation = animate.apply(this, args);
      animation.pause();
      return Object.defineProperty(animation, 'startTime', {
        set(startTime) {
          startTimes.set(animation, startTime);
          showAnimations();
        },
      });
    };
  });

  afterEach(() => {
    delete performance.now;
    delete timeline.currentTime;
    Object.assign(window, real);
    Element.prototype.animate = animate;
    timers.clear();
  });

  return clock;
}
