import { describe, it } from 'node:test';
import { expect } from 'chai';
import { HandPath } from '../../dist/esm/player/engines/worklet/hand-path.js';
import { locate, makeNoise } from '../support/noise.mjs';
import { between, biggestStep, cycleFrequencies, frequency, peak } from '../support/signal.js';
import { blockOf, joined, RATE, Rig, toneAt } from './rig.mjs';

const tape = blockOf(toneAt(440), 0, 12);

function held(block = tape) {
  const rig = new Rig([block], { position: 6 }).drive(1);
  rig.send('hold').play(0.016);
  return rig;
}

/** Has a pointer move the record at `speed` for `seconds`, with 60 events a second. */
function stroke(rig, speed, seconds, thenRestFor = 0) {
  const { time: start } = rig;
  const path = new HandPath(start);
  let events = 1;
  return rig.play(seconds + thenRestFor, (time) => {
    if (time < start + events / 60 || events > 60 * seconds) return;
    rig.send('move', { sighting: path.add(speed / 60, start + events++ / 60, 0) });
  });
}

describe('a hand', () => {
  it('brings silence in 10 ms and music in 10 ms, with no click, and nothing is skipped or repeated', () => {
    const noise = makeNoise(RATE);
    const rig = new Rig([{ start: 0, sampleRate: RATE, channels: [noise] }]).drive(1);
    const [before, holding, after] = [
      rig.play(0.2),
      rig.send('hold').play(0.4),
      rig.send('release').play(0.4),
    ];
    expect([peak(between(holding, 10, 400)), peak(between(after, 5, 10)) > 0.1]).to.eql([0, true]);
    expect(biggestStep(joined(before, holding, after))).to.be.at.most(biggestStep(noise));
    expect(locate(between(after, 200, 300), noise)).to.equal(before.length + 0.2 * RATE);
  });

  for (const speed of [0.5, 1, 3, -1]) {
    it(`plays at speed ${speed}, with no trace of the steps of a 60 Hz pointer`, () => {
      const pitches = cycleFrequencies(between(stroke(held(), speed, 0.6), 150, 550));
      for (const extreme of [Math.min, Math.max])
        expect(extreme(...pitches) / 440).to.be.closeTo(Math.abs(speed), 0.002);
    });
  }

  it('plays a sweep backwards', () => {
    const heard = stroke(held(blockOf((time) => 0.5 * Math.sin(100 * Math.PI * time ** 2), 0, 7)), -1, 1);
    expect(frequency(between(heard, 200, 300))).to.be.closeTo(577, 3);
    expect(frequency(between(heard, 800, 900))).to.be.closeTo(517, 3);
  });

  it('is less than 25 ms behind that pointer', () => {
    const rig = held();
    stroke(rig, 1, 0.5);
    const { time, position } = rig.report;
    expect(time - 0.016 - (position - 6)).to.be.within(0.01, 0.025);
  });

  it('falls silent when the pointer stops, and rests exactly where that is', () => {
    const rig = held();
    const heard = stroke(rig, 2, 0.5, 0.4);
    expect([peak(between(heard, 620, 700)) < 0.001, peak(between(heard, 700, 900))]).to.eql([true, 0]);
    rig.drive(0).send('release').play(0.1);
    expect(rig.report.position).to.be.closeTo(7, 0.0001);
  });

  it('fades without a click as it runs off what has been decoded', () => {
    const rig = new Rig([blockOf(() => 0.5, 0, 1)], { position: 0.5, isFirst: false }).send('hold');
    const heard = stroke(rig, -2, 0.6);
    expect([peak(heard) > 0.49, biggestStep(heard) < 0.003, heard.at(-1)]).to.eql([true, true, 0]);
  });
});

describe('a thrown record', () => {
  const coastOf = (rig) => rig.reports.filter(({ isCoasting }) => isCoasting);

  it('spins back as far as friction lets it, and then the motor takes over', () => {
    const rig = held().send('release', { thrown: -6 });
    const heard = rig.play(1);
    expect(frequency(between(heard, 240, 260)) / 440).to.be.closeTo(4, 0.05);
    const { position, time, speed, isCoasting } = rig.report;
    // 0.75 s and 2.25 s of music, less what the first 5 ms of gripping lose.
    expect(position - (time - 0.016 - 0.75)).to.be.closeTo(6 - 2.25 + 0.015, 0.004);
    expect([speed, isCoasting]).to.eql([1, false]);
  });

  it("slows to the motor's speed after a throw forwards, which has a limit", () => {
    const rig = held().send('release', { thrown: 100 });
    rig.send('supply', { stretch: { ...rig.stretch, to: 30 }, block: blockOf(() => 0, 12, 30) }).play(1.6);
    expect(Math.max(...rig.reports.map(({ speed }) => speed))).to.be.within(11.5, 12);
    expect(coastOf(rig).at(-1).time - 0.016).to.be.within(11 / 8 - 0.06, 11 / 8);
    expect(rig.report.speed).to.equal(1);
  });

  it("stops at the record's start, and plays from there", () => {
    const rig = new Rig([tape], { position: 0.5 }).drive(1).send('hold').send('release', { thrown: -8 });
    rig.play(0.6);
    expect(Math.min(...rig.reports.map(({ position }) => position))).to.be.above(-0.001);
    expect([rig.report.speed, coastOf(rig).at(-1).time < 0.1]).to.eql([1, true]);
  });

  it('is caught by the next hand', () => {
    const rig = held().send('release', { thrown: -6 });
    rig.play(0.2);
    expect(peak(between(rig.send('hold').play(0.2), 10, 200))).to.equal(0);
  });
});
