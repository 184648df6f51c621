import { expect } from '@open-wc/testing';
import { HandPath } from '../../src/player/features/sounds/scratch/hand-path.ts';
import { addScratchWorklet, LAG_SECONDS, Voice } from '../../src/player/features/sounds/scratch/voice.ts';
import { biggestStep, cycleFrequencies, frequency, peak, SAMPLE_RATE } from '../support/signal.js';

const SOURCE_RATE = 44_100;
const windowOf = (phase) => ({
  start: 100,
  sampleRate: SOURCE_RATE,
  channels: [
    Float32Array.from({ length: 8 * SOURCE_RATE }, (_, index) =>
      Math.cos(2 * Math.PI * phase(index / SOURCE_RATE)),
    ),
  ],
});
const TONE = windowOf((time) => 440 * time);
/** 200 Hz, rising by 100 Hz a second. */
const SWEEP = windowOf((time) => 200 * time + 50 * time * time);
/** The steepest that a 440 Hz tone is at full level. */
const TONE_STEP = (2 * Math.PI * 440) / SAMPLE_RATE;

/** Renders two seconds of a hand that takes hold in the middle of the window. Returns a function that cuts it by time. */
async function render(windows, move, origin = 104) {
  const context = new OfflineAudioContext(2, 2 * SAMPLE_RATE, SAMPLE_RATE);
  await addScratchWorklet(context);
  const voice = new Voice(context.destination, origin);
  for (const window of [windows].flat()) await voice.supply(window);
  voice.level.setValueAtTime(1, 0);
  const run = (speed, from = 0, reach = 2) => voice.move({ place: origin, time: from, speed, reach }, from);
  // As a pointer tells of it: 60 times a second, and each up to a frame late.
  function drag(placeAt, events) {
    const path = new HandPath(origin, 0);
    for (let event = 1; event < events; event++) {
      const stamp = event / 60;
      voice.move(path.add(origin + placeAt(stamp), stamp, 0), stamp + ((event * 7) % 16) / 1000);
    }
  }
  const coast = (slowing) => voice.move({ ...slowing, place: origin, time: 0, reach: 2 }, 0);
  move({ run, drag, coast, level: voice.level });
  const samples = (await context.startRendering()).getChannelData(1);
  return (from = 0, to = 2) => samples.subarray(from * SAMPLE_RATE, to * SAMPLE_RATE);
}

describe('the scratch worklet', () => {
  for (const rate of [0.5, 2, -1]) {
    it(`plays a tone at rate ${rate}`, async () => {
      const heard = await render(TONE, ({ run }) => run(rate, 0, 1.5));
      expect(frequency(heard(0.3, 1.5)) / (440 * Math.abs(rate))).to.be.closeTo(1, 0.005);
      expect(peak(heard(0.3, 1.5))).to.be.closeTo(1, 0.01);
    });
  }

  it('plays a sweep backwards', async () => {
    const heard = await render(SWEEP, ({ run }) => run(-1));
    expect(frequency(heard(0.5, 0.6))).to.be.closeTo(546.8, 2);
    expect(frequency(heard(1.5, 1.6))).to.be.closeTo(446.8, 2);
  });

  it('coasts to rest, or to a steady speed, with no further word from the page', async () => {
    const back = await render(TONE, ({ coast }) => coast({ speed: -4, acceleration: 4, rampSeconds: 1 }));
    const forth = await render(TONE, ({ coast }) => coast({ speed: 3, acceleration: -2, rampSeconds: 1 }));
    const rateAt = (heard, time) =>
      frequency(heard(time + LAG_SECONDS - 0.02, time + LAG_SECONDS + 0.02)) / 440;
    for (const [heard, time, rate] of [
      [back, 0.25, 3],
      [back, 0.75, 1],
      [forth, 0.5, 2],
      [forth, 1.5, 1],
    ])
      expect(rateAt(heard, time), `at ${time}`).to.be.closeTo(rate, 0.02);
    expect(peak(back(1.2))).to.equal(0);
  });

  it('has no trace of the steps of a 60 Hz pointer', async () => {
    const heard = await render(TONE, ({ drag }) => drag((time) => time, 120));
    expect(cycleFrequencies(heard(0.3, 1.9)).filter((hertz) => Math.abs(hertz / 440 - 1) > 0.005)).to.eql([]);
    expect(biggestStep(heard(0.3))).to.be.below(1.03 * TONE_STEP);
  });

  it('is less than 25 ms behind that pointer', async () => {
    const heard = await render(SWEEP, ({ drag }) => drag((time) => time, 120));
    // At the hand the sweep is at 700 Hz, and each hertz is 10 ms.
    expect(10 * (700 - frequency(heard(0.95, 1.05)))).to.be.within(0, 25);
  });

  it('falls silent when that pointer stops', async () => {
    const heard = await render(TONE, ({ drag }) => drag((time) => time, 60));
    expect([peak(heard(0.9, 1)) > 0.9, peak(heard(1.12)) < 0.01]).to.eql([true, true]);
  });

  it('is silent at rest, on the crest of a wave too, and comes and goes without a click', async () => {
    const heard = await render(TONE, ({ run }) => run(1, 0.5, 0.5));
    expect([peak(heard(0, 0.5)), peak(heard(1.5))]).to.eql([0, 0]);
    expect(biggestStep(heard())).to.be.within(0.99 * TONE_STEP, 1.01 * TONE_STEP);
  });

  it('fades without a click when let go at speed, or run off the window', async () => {
    const released = await render(TONE, ({ run, level }) => {
      run(1);
      level.setValueAtTime(0, 1);
    });
    const ranOff = await render(TONE, ({ run }) => run(-1), 101);
    for (const heard of [released, ranOff]) {
      expect(biggestStep(heard())).to.be.below(1.01 * TONE_STEP);
      expect(peak(heard(1.12))).to.equal(0);
    }
  });

  it('plays the latest of the windows that it is given', async () => {
    const heard = await render([SWEEP, TONE], ({ run }) => run(1));
    expect(frequency(heard(0.3))).to.be.closeTo(440, 2);
  });
});
