import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { angleOfSetting, valueOfSetting } from '../../dist/esm/attributes/arm-setting.js';
import { rangeOf } from '../../dist/esm/attributes/value-range.js';
import { knobAngle, pointerAngle } from '../../dist/esm/math/detents.js';
import { filmStripOf, frameFor } from '../../dist/esm/math/film-strip.js';
import { nearestTurn, roundDegrees, shortestTurn } from '../../dist/esm/math/numbers.js';
import { steppedValue } from '../../dist/esm/math/value-range.js';

const integer = (min, max) => fc.noBias(fc.integer({ min, max }));
const tenths = (min, max) => integer(10 * min, 10 * max).map((count) => count / 10);
const holds = (...given) => fc.assert(fc.property(...given), { seed: 26, numRuns: 500 });

describe('with wrap', () => {
  const arms = fc
    .record({
      low: integer(-500, 500),
      span: integer(2, 1000),
      hasStep: fc.boolean(),
      min: fc.option(tenths(-360, 360), { nil: undefined }),
    })
    .map(({ low, span, hasStep, min }) => ({
      wrap: true,
      valueMin: low / 10,
      valueMax: (low + span) / 10,
      valueStep: hasStep ? 0.1 : undefined,
      min,
      low,
      span,
    }));

  it('the way to any angle is the short one', () =>
    holds(tenths(-5000, 5000), tenths(-5000, 5000), (angle, from) => {
      const target = nearestTurn(angle, from);
      expect(Math.abs(target - from)).to.be.at.most(180 + 1e-9);
      expect(shortestTurn(target - angle)).to.be.closeTo(0, 1e-9);
    }));

  it('values a whole range apart are the same, to the digit, and a share of a turn from min', () =>
    holds(arms, fc.nat(), integer(-50, 50), (arm, seed, turns) => {
      const within = seed % arm.span;
      const setting = { value: (arm.low + within + turns * arm.span) / 10 };
      expect(valueOfSetting(arm, setting)).to.equal((arm.low + within) / 10);
      expect(angleOfSetting(arm, setting)).to.be.closeTo((arm.min ?? 0) + (360 * within) / arm.span, 1e-6);
    }));

  it('a key always moves a value on by a little, across the ends too', () =>
    holds(arms, fc.nat(), fc.constantFrom(1, -1), (arm, seed, steps) => {
      fc.pre(arm.span > 2);
      const value = (arm.low + (seed % arm.span)) / 10;
      const next = steppedValue(rangeOf(arm), value, steps);
      const turned = shortestTurn(angleOfSetting(arm, { value: next }) - angleOfSetting(arm, { value }));
      expect(steps * turned).to.be.within(1e-6, arm.valueStep ? 360 / arm.span + 1e-6 : 7.3);
      expect(next).to.be.at.least(arm.valueMin).and.below(arm.valueMax);
    }));
});

describe('detents', () => {
  const knobs = fc
    .record({ angles: fc.array(integer(-140, 140), { minLength: 1, maxLength: 8 }), wraps: fc.boolean() })
    .map(({ angles, wraps }) => ({
      angles,
      wraps,
      low: wraps ? -Infinity : -135,
      high: wraps ? Infinity : 135,
    }));

  it('never turn a knob back, make it jump, or leave it far from the pointer', () =>
    holds(knobs, tenths(-135, 135), (knob, degrees) => {
      expect(knobAngle(knob, degrees + 0.01) - knobAngle(knob, degrees)).to.be.within(-1e-9, 0.0151);
      expect(knobAngle(knob, degrees)).to.be.closeTo(degrees, 6.001);
    }));

  it('leave every angle within reach, and the ends where they were', () =>
    holds(knobs, tenths(-135, 135), (knob, degrees) => {
      expect(knobAngle(knob, pointerAngle(knob, degrees))).to.be.closeTo(degrees, 1e-9);
      if (!knob.wraps) expect([-135, 135].map((end) => knobAngle(knob, end))).to.eql([-135, 135]);
    }));

  it('hold for 6° each way, in any turn of a knob that wraps', () => {
    const knob = { angles: [0], low: -Infinity, high: Infinity, wraps: true };
    expect([-6, 6, 12, 18, 714].map((degrees) => roundDegrees(knobAngle(knob, degrees)))).to.eql([
      0, 0, 9, 18, 720,
    ]);
  });
});

describe('a film strip', () => {
  it("has each frame at its own angle: over a turn, or with both of a knob's ends", () =>
    holds(
      integer(2, 300),
      fc.nat(),
      tenths(-360, 360),
      integer(-5, 5),
      fc.constantFrom(270, -90, 720),
      (count, seed, from, turns, sweep) => {
        const index = seed % count;
        expect(frameFor(from + 360 * (turns + index / count), count, { from })).to.equal(index);
        const span = { from, to: from + sweep };
        expect(
          [index / (count - 1), -1, 2].map((share) => frameFor(from + share * sweep, count, span)),
        ).to.eql([index, 0, count - 1]);
      },
    ));

  it('runs along its longer side', () =>
    expect(
      [
        { width: 60, height: 1000 },
        { width: 600, height: 100 },
      ].map((size) => filmStripOf(size, 10).frame),
    ).to.eql([
      { width: 60, height: 100 },
      { width: 60, height: 100 },
    ]));
});
