import { installFakeTime, letPromisesRun } from './fake-time.mjs';
import { useStandIns } from './stand-ins.mjs';
import { sleep } from './until.mjs';

export { sleep, until } from './until.mjs';

// Kept before a controlled clock can replace it.
const realRequestFrame = requestAnimationFrame.bind(window);
// Held, or WebKit collects these wrappers and with them what is put on them.
const { performance } = window;
const { timeline } = document;

/** Lets updates, observers and painting catch up. It does not move a controlled clock. */
export async function settle() {
  for (let frame = 0; frame < 3; frame++) await new Promise(realRequestFrame);
  await sleep(0);
}

/** Fake timers, with the Web Animations and the driver's pointer events held to their time. */
class PageClock {
  /** How far the time of the frame is behind `performance.now()`. */
  frameLagMs = 0;
  #timers;
  #startTimes = new Map();

  get pendingTimers() {
    return this.#timers.countTimers();
  }

  get animations() {
    return [...this.#startTimes.keys()].filter(({ playState }) => playState !== 'idle');
  }

  install(replace) {
    const { animate } = Element.prototype;
    const takeOver = (animation) => this.#takeOver(animation);
    this.#timers = installFakeTime(replace);
    this.#startTimes.clear();
    this.frameLagMs = 0;
    replace(timeline, 'currentTime', { get: () => performance.now() - this.frameLagMs });
    replace(Element.prototype, 'animate', {
      value(...args) {
        return takeOver(animate.apply(this, args));
      },
    });
  }

  /** Moves on, and runs each timer on time. */
  async advance(ms) {
    await this.#timers.tickAsync(ms);
    this.showAnimations();
  }

  /** Moves on to the next timer, and runs only that. */
  async next() {
    await this.#timers.nextAsync();
    this.showAnimations();
  }

  /** Moves on as a busy page does: the timers that were due run late, at the end. */
  async block(ms) {
    this.#timers.jump(ms);
    await letPromisesRun();
    this.showAnimations();
  }

  /** Runs the timers that are due now, and none that those set. */
  runDue() {
    return this.block(0);
  }

  /** As the compositor would show them at `time`, whether or not any script has run. */
  showAnimations(time = performance.now()) {
    for (const animation of this.animations) {
      animation.currentTime = time - this.#startTimes.get(animation);
      if (animation.currentTime >= animation.effect.getComputedTiming().endTime) animation.finish();
    }
  }

  #takeOver(animation) {
    const startAt = (time) => {
      this.#startTimes.set(animation, time);
      this.showAnimations();
    };
    animation.pause();
    startAt(performance.now());
    return Object.defineProperty(animation, 'startTime', { set: startAt });
  }
}

const POINTER_EVENTS = ['pointerdown', 'pointermove', 'pointerup'];

/** So that a press lasts as long as the test says, however long the driver takes over it. */
function stampByClock(event) {
  if (event.isTrusted) Object.defineProperty(event, 'timeStamp', { value: performance.now() });
}

/** Puts time, timers and Web Animations under each test's control. */
export function useClock() {
  const replace = useStandIns();
  const clock = new PageClock();
  beforeEach(() => {
    clock.install(replace);
    for (const type of POINTER_EVENTS) addEventListener(type, stampByClock, true);
  });
  afterEach(() => {
    for (const type of POINTER_EVENTS) removeEventListener(type, stampByClock, true);
  });
  return clock;
}
