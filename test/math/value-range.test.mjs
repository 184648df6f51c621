import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { rangeOf } from '../../dist/esm/attributes/value-range.js';
import { allowedValue, steppedValue, valueOfAngle } from '../../dist/esm/math/value-range.js';

const integer = (min, max) => fc.noBias(fc.integer({ min, max }));
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

/** From picofarads to timestamps. Its ends and its step are whole numbers of one power of ten, as people write them. */
const arms = fc
  .record({
    power: integer(-15, 6),
    start: fc.oneof(integer(-1000, 1000), integer(1, 20), integer(1e6, 2e12)),
    span: fc.oneof(integer(1, 10), integer(1, 1000), integer(1, 1e9)),
    units: optional(fc.oneof(integer(1, 5), integer(1, 1000))),
    scale: fc.constantFrom('linear', 'log'),
    min: optional(integer(-720, 720)),
    max: optional(integer(-720, 720)),
    step: optional(fc.constantFrom(0.001, 0.1, 1, 7, 15, 100, 1000)),
  })
  .filter(({ units = 1, span }) => units <= span)
  .map(({ power, start, span, units, ...rest }) => ({
    valueMin: Number(`${start}e${power}`),
    valueMax: Number(`${start + span}e${power}`),
    valueStep: units && Number(`${units}e${power}`),
    ...rest,
  }));

const pressed = (arm, value, steps) => steppedValue(rangeOf(arm), value, steps, arm.step);

function valuesAfter(arm, presses) {
  const values = [arm.valueMin];
  for (const steps of presses) values.push(pressed(arm, values.at(-1), steps));
  return values.slice(1);
}

describe('a key', () => {
  it('moves any range the way that it asks, unless that is at its end', () => {
    const keys = fc.array(fc.constantFrom(1, -1, 10, -10, Infinity, -Infinity), { minLength: 1 });
    const property = fc.property(arms, integer(0, 1000), keys, (arm, thousandths, presses) => {
      const range = rangeOf(arm);
      const [least, most] = [-Infinity, Infinity].map((end) => allowedValue(range, end));
      let value = allowedValue(range, range.min + ((range.max - range.min) * thousandths) / 1000);
      assert.ok(
        least === range.min && most > least && most <= range.max,
        `Its ends are ${least} and ${most}`,
      );
      for (const steps of presses) {
        const next = pressed(arm, value, steps);
        const end = steps > 0 ? most : least;
        const about = `${steps} steps from ${value} gave ${next}`;
        if (value === end || !isFinite(steps)) assert.equal(next, end, about);
        else assert.ok((next - value) * steps > 0 && next >= least && next <= most, about);
        assert.equal(allowedValue(range, next), next, about);
        value = next;
      }
    });
    fc.assert(property, { seed: 415, numRuns: 20_000 });
  });

  it('moves a narrow log range by a hundredth of its sweep', () => {
    assert.deepEqual(
      valuesAfter({ valueMin: 415, valueMax: 466, scale: 'log' }, [1, 1, 10, -10]),
      [415.5, 416, 420.8, 416],
    );
  });

  it('leaves round numbers, in the smallest units and the largest', () => {
    assert.deepEqual(
      valuesAfter({ valueMin: -0.3, valueMax: 1, valueStep: 0.1 }, [1, 1, 1, 1]),
      [-0.2, -0.1, 0, 0.1],
    );
    assert.deepEqual(
      valuesAfter({ valueMin: 0, valueMax: 1e-9, valueStep: 1e-12 }, [1, 10]),
      [1e-12, 1.1e-11],
    );
    assert.deepEqual(
      valuesAfter({ valueMin: 1.7e12, valueMax: 1.8e12, valueStep: 1 }, [1]),
      [1_700_000_000_001],
    );
  });
});

it('a drag gives three figures of a wide log range, and of the width of a narrow one', () => {
  const middleOf = (valueMin, valueMax) => valueOfAngle(rangeOf({ valueMin, valueMax, scale: 'log' }), 0);
  assert.deepEqual([middleOf(20, 20_000), middleOf(415, 466)], [632, 439.8]);
});
