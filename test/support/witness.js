// Readings in real time. One that is wrong is taken again only if something that is not ours shows that the machine stalled.
import { executeServerCommand } from '@web/test-runner-commands';
import { sharedContextFor } from '../../src/player/engines/outlets/shared-context.ts';
import { sleep } from './clock.js';
import { unmountAll } from './dom.js';
import { firstBreakMs, firstGapMs, peak, SAMPLE_RATE, WITNESS_HERTZ } from './signal.js';

const MOST_TAKES = 5;
const LATE_TIMER_MS = 100;
/** Longer than any engine takes to make a change heard. */
const LATENCY_MS = 500;
const LATENCY_SAMPLES = (LATENCY_MS / 1000) * SAMPLE_RATE;

/** `npm test` counts these lines. */
export const noteRetake = (test, why) => console.log(`Taken again: ${test.test.title}, since ${why}`);

/**
 * A bare oscillator on the right channel alone, in the context that players share. WebKitGTK renders a context that has a
 * worklet on a thread of ordinary priority, which can starve while other contexts play on. Resolves to what ends it.
 */
async function startOscillator() {
  const outlet = sharedContextFor('');
  const { context } = outlet;
  const oscillator = new OscillatorNode(context, { frequency: WITNESS_HERTZ });
  oscillator
    .connect(new GainNode(context, { gain: 0.3 }))
    .connect(new ChannelMergerNode(context, { numberOfInputs: 2 }), 0, 1)
    .connect(outlet.destination);
  oscillator.start();
  await outlet.acquire();
  return () => {
    oscillator.stop();
    outlet.release();
  };
}

/**
 * Keeps the shared context running through a file's tests. In WebKitGTK even a bare oscillator drops out more often just
 * after a context has been resumed, which each new take would do again.
 */
export function keepContextRunning() {
  const outlet = sharedContextFor('');
  before(() => outlet.acquire().then(() => sleep(LATENCY_MS)));
  after(() => outlet.release());
}

/** The longest wait of a bare timer while `action` runs. */
async function longestPauseMs(action) {
  let tickedAt = Date.now();
  let longestMs = 0;
  function tick() {
    longestMs = Math.max(longestMs, Date.now() - tickedAt);
    tickedAt = Date.now();
  }
  const timer = setInterval(tick, 10);
  await Promise.resolve(action()).finally(() => clearInterval(timer));
  tick();
  return longestMs;
}

async function stopRecording() {
  const text = atob(await executeServerCommand('stop-recording'));
  const both = new Float32Array(Uint8Array.from(text, (character) => character.charCodeAt(0)).buffer);
  const left = Float32Array.from({ length: both.length / 2 }, (_, index) => both[2 * index]);
  return { left, oscillator: left.map((sample, index) => both[2 * index + 1] - sample) };
}

/** One try at a test. */
class Take {
  /** What a witness has seen. */
  stall;
  #test;
  #endOscillator;

  constructor(test) {
    this.#test = test;
  }

  /** Runs something that depends on timers. `busyMs` is for as long as it holds them up itself. */
  watch = async (action, { busyMs = 0 } = {}) => {
    const pauseMs = await longestPauseMs(action);
    if (pauseMs > busyMs + LATE_TIMER_MS) this.stall ??= `a bare timer waited ${pauseMs} ms`;
  };

  /** What the speakers play while `action` runs. It skips the test where nothing can record them. */
  record = async (action = () => sleep(400), options = {}) => {
    if (!(await executeServerCommand('can-record'))) this.#test.skip();
    this.#endOscillator ??= await startOscillator();
    await executeServerCommand('start-recording');
    await this.watch(action, options);
    const { left, oscillator } = await stopRecording();
    const brokeAt = firstGapMs(oscillator) ?? firstBreakMs(oscillator, WITNESS_HERTZ);
    if (brokeAt !== undefined) this.stall ??= `a bare oscillator broke off after ${brokeAt} ms`;
    const isUnheard = left.length > LATENCY_SAMPLES && peak(oscillator.subarray(0, LATENCY_SAMPLES)) < 0.01;
    if (isUnheard) this.stall ??= `a bare oscillator was not heard within ${LATENCY_MS} ms`;
    return left;
  };

  /** What they play once all that has been done so far can be heard. */
  hear = async () => (await this.record(() => sleep(LATENCY_MS + 300))).slice(-0.3 * SAMPLE_RATE);

  end() {
    return this.#endOscillator?.();
  }
}

/** Makes a test of `body`, which gets `record`, `hear` and `watch`. */
export const withWitness = (body) =>
  async function () {
    this.timeout(MOST_TAKES * this.timeout());
    for (let takes = 1; ; takes++) {
      // What the last take or test played is still on its way to the speakers.
      await sleep(LATENCY_MS);
      const take = new Take(this);
      try {
        return await body.call(this, take);
      } catch (error) {
        if (error.name !== 'AssertionError' || !take.stall) throw error;
        if (takes === MOST_TAKES)
          throw new Error(`The machine stalled in all ${takes} takes: ${error.message}`, { cause: error });
        noteRetake(this, `${take.stall} (${error.message})`);
        unmountAll();
      } finally {
        await take.end();
      }
    }
  };
