import { describe, it } from 'node:test';
import { expect } from 'chai';
import { makeNoise } from '../support/noise.mjs';
import { between, longestSilenceMs, peak } from '../support/signal.js';
import { blockOf, errorDb, RATE, Rig, toneAt } from './rig.mjs';

describe('the reader', () => {
  it('gives the very samples at speed 1, across blocks and to the last, hours into a tape', () => {
    const noise = makeNoise(RATE);
    const cuts = [0, 1001, 1002, 30_011, RATE];
    const blocks = cuts.slice(1).map((cut, index) => ({
      start: 36_000 + cuts[index] / RATE,
      sampleRate: RATE,
      channels: [noise.slice(cuts[index], cut)],
    }));
    const rig = new Rig(blocks).drive(1);
    const heard = rig.play(1.2);
    expect(heard.findIndex((sample, at) => sample !== (noise[at] ?? 0))).to.equal(-1);
    expect(rig.report).to.include({ isFinished: true, speed: 0 });
  });

  for (const [sampleRate, hertz] of [
    [44_100, 100],
    [44_100, 1000],
    [44_100, 16_000],
    [22_050, 8000],
    [96_000, 16_000],
    [192_000, 16_000],
  ]) {
    it(`resamples ${hertz} Hz from ${sampleRate} to within -80 dB, with no seam`, () => {
      const tone = toneAt(hertz);
      const blocks = [0, 0.1, 0.2].map((from) => blockOf(tone, from, from + 0.1, sampleRate));
      const heard = new Rig(blocks).drive(1).play(0.28).subarray(480);
      expect(errorDb(heard, (time) => tone(time + 0.01))).to.be.below(-80);
    });
  }

  for (const speed of [0.5, 1.02, 1.35, 2.34]) {
    it(`plays at speed ${speed} to within -80 dB`, () => {
      const tone = toneAt(5000);
      const heard = new Rig([blockOf(tone, 0, 1)]).drive(speed).play(0.3).subarray(480);
      expect(errorDb(heard, (time) => tone(speed * (time + 0.01)))).to.be.below(-80);
    });
  }

  for (const speed of [2.34, 8]) {
    it(`leaves out what speed ${speed} takes past hearing, which would fold back`, () => {
      const heard = new Rig([blockOf(toneAt(15_000), 0, 2)]).drive(speed).play(0.2).subarray(480);
      expect(errorDb(heard, () => 0)).to.be.below(-80);
    });
  }

  it('leaves no gap between two sample rates, and does not slip', () => {
    const tone = toneAt(440);
    const blocks = [blockOf(tone, 0, 0.1, 44_100), blockOf(tone, 0.1, 0.2), blockOf(tone, 0.2, 0.3, 8000)];
    const heard = new Rig(blocks).drive(1).play(0.28);
    expect(longestSilenceMs(heard)).to.equal(0);
    for (const ms of [103, 203])
      expect(errorDb(between(heard, ms, ms + 70), (time) => tone(time + ms / 1000))).to.be.below(-80);
  });

  it("adds the surface's noise at the needle's place, after which comes the volume", () => {
    const turn = makeNoise(1000);
    const rig = new Rig([blockOf(() => 0, 0, 1)]);
    rig.send('surface', { channels: [turn, turn], level: 0.5 }).send('volume', { volume: 0.5 });
    const heard = rig.drive(1).play(0.1);
    expect(peak(heard.map((sample, at) => sample - turn[at % 1000] / 4))).to.equal(0);
  });

  it('gives back the blocks that are no longer in its stretch', () => {
    const blocks = [0, 1, 2].map((from) => blockOf(() => 0, from, from + 1));
    const rig = new Rig(blocks, { position: 2 });
    rig.send('supply', { stretch: { ...rig.stretch, from: 2 } }).play(0.01);
    expect(rig.reports.flatMap(({ spent }) => spent)).to.have.members([
      blocks[0].channels[0],
      blocks[1].channels[0],
    ]);
  });
});
