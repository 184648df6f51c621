import { describe, it } from 'node:test';
import { expect } from 'chai';
import { locate, makeNoise } from '../support/noise.mjs';
import { biggestStep, peak } from '../support/signal.js';
import { blockOf, errorDb, joined, RATE, Rig, toneAt } from './rig.mjs';

const tone = toneAt(440);
const OWN_STEP = 0.0288;

describe('the motor', () => {
  it('gains speed evenly', () => {
    const heard = new Rig([blockOf(tone, 0, 2)]).drive(1, 2).play(1);
    // Each frame's speed is that of its end.
    const distanceAt = (time) => (time < 0.5 ? time * (time + 1 / RATE) : time - 0.25);
    expect(
      errorDb(heard.subarray(0.1 * RATE, 0.5 * RATE), (time) => tone(distanceAt(time + 0.1))),
    ).to.be.below(-80);
    expect(biggestStep(heard)).to.be.at.most(OWN_STEP);
  });

  it('comes back onto the very samples after a ramp, with no tick', () => {
    const noise = makeNoise(2 * RATE);
    const rig = new Rig([{ start: 0, sampleRate: RATE, channels: [noise] }]).drive(1, 1 / 0.7013);
    rig.play(1);
    const heard = rig.play(0.1);
    const at = locate(heard, noise);
    expect(heard).to.eql(noise.subarray(at, at + heard.length));

    const high = new Rig([blockOf(toneAt(15_000), 0, 2)])
      .drive(1, 1 / 0.7013)
      .play(1)
      .subarray(0.71 * RATE);
    const turn = 2 * Math.cos((2 * Math.PI * 15_000) / RATE);
    expect(
      peak(high.subarray(2).map((sample, index) => sample - turn * high[index + 1] + high[index])),
    ).to.be.below(0.0005);
  });

  it('brakes through half the distance, to silence', () => {
    const rig = new Rig([blockOf(tone, 0, 2)]).drive(1);
    const heard = joined(rig.play(0.4), rig.drive(0, 1 / 0.7).play(0.72));
    expect(rig.report.position).to.be.closeTo(0.75, 0.0001);
    expect([biggestStep(heard) <= OWN_STEP, peak(rig.play(0.1)), rig.report.speed]).to.eql([true, 0, 0]);
  });

  it('stops, jumps and changes volume on the crest of a wave without a click', () => {
    const rig = new Rig([blockOf(() => 0.5, 0, 9)], { position: 1 }).drive(1);
    const heard = joined(
      rig.play(0.1),
      rig.send('jump', { position: 5, isOnset: false }).play(0.1),
      rig.send('volume', { volume: 0.2 }).play(0.1),
      rig.drive(0).play(0.1),
    );
    expect(biggestStep(heard)).to.be.below(0.003);
    expect([heard.at(-1), rig.report.position.toFixed(1)]).to.eql([0, '5.2']);
  });

  it('waits in silence where the samples run out, and goes on from there', () => {
    const rig = new Rig([blockOf(tone, 0, 0.5)], { isLast: false }).drive(1);
    const before = rig.play(1);
    const { position, speed, isFinished } = rig.report;
    expect([position > 0.47 && position < 0.5, speed, isFinished]).to.eql([true, 0, false]);
    rig.send('supply', { stretch: { ...rig.stretch, to: 2 }, block: blockOf(tone, 0.5, 2) });
    expect(biggestStep(joined(before, rig.play(0.256)))).to.be.at.most(OWN_STEP);
    const { time, position: reached } = rig.report;
    expect(reached - position).to.be.closeTo(time - 1 - 0.0025, 0.0002);
  });

  it('keeps its ramp for when the samples come', () => {
    const rig = new Rig([blockOf(tone, 0, 0.001)], { isLast: false }).drive(1, 1);
    rig.play(2);
    rig.send('supply', { stretch: { ...rig.stretch, to: 2 }, block: blockOf(tone, 0.001, 2) }).play(0.5);
    expect(rig.report.speed).to.be.within(0.44, 0.51);
  });
});
