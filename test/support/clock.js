import { isWebKit } from './engine.js';
import { ManualClock } from './manual-clock.mjs';
import { sleep } from './until.mjs';

export { sleep, until } from './until.mjs';

const real = { setTimeout, clearTimeout, requestAnimationFrame, cancelAnimationFrame };
// Held, or WebKit collects these wrappers and with them what is put on them.
const { performance } = window;
const { timeline } = document;
const FRAME_MS = 16;

/** Holds up every timer and frame, as a page's own long script does. */
export function keepBusy(ms) {
  const end = Date.now() + ms;
  while (Date.now() < end);
}

/**
 * The same, for a recording. WebKitGTK's worklet has no priority and needs a free core, so there the page waits on a request.
 * Firefox may suspend Web Audio for such a request.
 */
export function blockScript(ms) {
  if (!isWebKit) return keepBusy(ms);
  const request = new XMLHttpRequest();
  request.open('GET', `/media/green.png?delay=${ms}`, false);
  request.send();
}

/** Lets updates, observers and painting catch up. It does not move a controlled clock. */
export async function settle() {
  for (let frame = 0; frame < 3; frame++) {
    await new Promise((resolve) => real.requestAnimationFrame.call(window, resolve));
  }
  await sleep(0);
}

/** It also holds Web Animations at its time. */
class PageClock extends ManualClock {
  #startTimes = new Map();

  get animations() {
    return [...this.#startTimes.keys()].filter(({ playState }) => playState !== 'idle');
  }

  takeOver(animation) {
    animation.pause();
    return Object.defineProperty(animation, 'startTime', {
      set: (startTime) => {
        this.#startTimes.set(animation, startTime);
        this.#showAnimations();
      },
    });
  }

  block(ms) {
    super.block(ms);
    this.#showAnimations();
  }

  #showAnimations() {
    for (const [animation, startTime] of this.#startTimes) {
      if (animation.playState === 'idle') this.#startTimes.delete(animation);
      else animation.currentTime = this.time - startTime;
    }
  }
}

/** Puts time, timers and Web Animations under each test's control. */
export function useClock() {
  const { animate } = Element.prototype;
  const clock = new PageClock();

  beforeEach(() => {
    clock.reset();
    performance.now = () => clock.time;
    Object.defineProperty(timeline, 'currentTime', { get: () => clock.time, configurable: true });
    window.setTimeout = clock.setTimeout;
    window.requestAnimationFrame = (callback) => clock.setTimeout(callback, FRAME_MS);
    window.clearTimeout = window.cancelAnimationFrame = clock.clearTimeout;
    Element.prototype.animate = function (...args) {
      return clock.takeOver(animate.apply(this, args));
    };
  });

  afterEach(() => {
    delete performance.now;
    delete timeline.currentTime;
    Object.assign(window, real);
    Element.prototype.animate = animate;
  });

  return clock;
}
