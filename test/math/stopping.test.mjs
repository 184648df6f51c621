import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { angleAt, rpmAt, settlesAt } from '../../dist/esm/math/motion.js';
import { coastMs } from '../../dist/esm/math/motor.js';
import { shortestTurn, wrapDegrees } from '../../dist/esm/math/numbers.js';
import { brakeTo, coastTo, nearestStop, nextStop } from '../../dist/esm/math/stopping.js';

const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((count) => count / 10);
const speeds = fc.oneof(tenths(-10_000, 10_000), tenths(-100, 100), fc.constantFrom(0, 1e-6, -0.01));
const turnings = fc.record({ time: fc.constant(500), angle: tenths(-1e5, 1e5), rpm: speeds });
const times = fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 20_000 }));
const steps = fc.constantFrom(1, 7.5, 45, 50, 360 / 7, 180, 360, 500);
const holds = (...given) => fc.assert(fc.property(...given), { seed: 26, numRuns: 500 });
const unsteered = ({ angle, rpm }, ms) => angle + 0.003 * rpm * ms;

/** It starts as it was going, and its angles add up from its speeds. Returns those speeds. */
function expectSmooth(motion, { time, angle, rpm }) {
  if (motion.rampMs === 0)
    return (
      expect([rpm, motion.rampAngle - angle].map(Math.abs).map((each) => each < 1e-5)).to.eql([true, true]) &&
      []
    );
  expect(angleAt(motion, time)).to.equal(angle);
  expect(rpmAt(motion, time)).to.be.closeTo(rpm, 1e-9);
  const moments = Array.from({ length: 50 }, (_, index) => time + (motion.rampMs * index) / 50);
  const rpms = moments.map((moment) => rpmAt(motion, moment));
  const fastest = Math.max(...rpms.map(Math.abs));
  expect(Math.abs(rpmAt(motion, time + 0.9999 * motion.rampMs))).to.be.at.most(fastest / 100);
  expect(angleAt(motion, time + 0.999999 * motion.rampMs)).to.be.closeTo(motion.rampAngle, 0.001);
  expect(rpmAt(motion, settlesAt(motion) + 1)).to.equal(0);
  return rpms;
}

function expectOnStop({ at, step = 360 }, angle) {
  const past = wrapDegrees(angle - at + 1e-7);
  expect(past % step).to.be.below(1e-6);
}

describe('braking', () => {
  it('ends on the angle, smoothly, never backwards, and no sooner than asked', () =>
    holds(turnings, tenths(-720, 720), times, speeds, (turning, at, ms, motorRpm) => {
      const motion = brakeTo({ at }, turning, ms, motorRpm);
      const direction = Math.sign(turning.rpm || motorRpm || 1);
      expect(shortestTurn(motion.rampAngle - at)).to.be.closeTo(0, 1e-7);
      for (const rpm of expectSmooth(motion, turning)) expect(rpm * direction).to.be.at.least(-1e-9);
      if (Math.abs(turning.rpm) > 0.001) expect(motion.rampMs).to.be.at.least(ms - 0.1);
      expect(Math.abs(motion.rampAngle - unsteered(turning, ms))).to.be.at.most(360.001);
    }));

  it("only ever slows from the motor's speed, and from a crawl does not take all day", () =>
    holds(turnings, tenths(0, 360), times, (turning, at, ms) => {
      fc.pre(turning.rpm !== 0);
      const rpms = expectSmooth(brakeTo({ at }, turning, ms, turning.rpm), turning).map(Math.abs);
      rpms.slice(1).forEach((rpm, index) => expect(rpm).to.be.at.most(rpms[index] * (1 + 1e-6)));
      expect(brakeTo({ at }, turning, ms, 100 / 3).rampMs).to.be.at.most(ms + 4000);
    }));

  it('to steps ends on the nearest to where it would have, of those ahead', () =>
    holds(turnings, tenths(-720, 720), steps, times, (turning, at, step, ms) => {
      fc.pre(turning.rpm !== 0);
      const [stops, direction, end] = [{ at, step }, Math.sign(turning.rpm), unsteered(turning, ms)];
      const motion = brakeTo(stops, turning, ms, 45);
      expectOnStop(stops, motion.rampAngle);
      for (const rpm of expectSmooth(motion, turning)) expect(rpm * direction).to.be.at.least(-1e-9);
      for (const other of [1, -1].map((way) => nextStop(stops, motion.rampAngle, way)))
        if ((other - turning.angle) * direction > 1e-5)
          expect(Math.abs(motion.rampAngle - end)).to.be.at.most(Math.abs(other - end) + 1e-6);
    }));
});

describe('a flick', () => {
  it('ends on the step nearest to where it would have', () =>
    holds(turnings, tenths(-720, 720), steps, tenths(1, 5000), (turning, at, step, friction) => {
      const ms = coastMs(turning.rpm, 0, friction);
      const { rampAngle, rampMs } = coastTo({ at, step }, turning, ms);
      expectOnStop({ at, step }, rampAngle);
      expect(Math.abs(rampAngle - unsteered(turning, ms))).to.be.at.most(Math.min(step, 360) / 2 + 1e-4);
      expect(rampMs).to.be.at.most(ms + 400);
    }));

  it('goes on to a lone stop, and a drop takes the short way to it', () => {
    const endOf = (rpm) => coastTo({ at: 0 }, { time: 0, angle: 30, rpm }, coastMs(rpm, 0)).rampAngle;
    expect([30, 1, 0, -30].map(endOf)).to.eql([360, 0, 0, -360]);
  });
});

it('steps that do not fill a turn are at the same places in every turn', () =>
  expect([340, 358, 715, -8].map((angle) => nearestStop({ at: 0, step: 50 }, angle))).to.eql([
    350, 360, 720, -10,
  ]));
