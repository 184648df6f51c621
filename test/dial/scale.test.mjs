// Which ticks a dial has, and where their labels stand.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { layOutLabels } from '../../dist/esm/elements/pivot-dial/labels.js';
import { autoTicks, ticksEvery, ticksForEach } from '../../dist/esm/elements/pivot-dial/ticks.js';

const SEED = { seed: 40, numRuns: 500 };
const rangeOf = (min, max, more) => ({ min, max, isLog: false, from: -135, to: 135, ...more });
const CIRCLE = { wraps: true, from: 0, to: 360 };

describe('ticks', () => {
  for (const [what, ticks, expected] of [
    ['from 0', ticksEvery(rangeOf(0, 240), 40), [0, 40, 80, 120, 160, 200, 240]],
    ['from 7', ticksEvery(rangeOf(7, 33), 10), [10, 20, 30]],
    ['below 0', ticksEvery(rangeOf(-25, -5), 10), [-20, -10]],
    ['in tenths', ticksEvery(rangeOf(-0.1, 0.3), 0.1), [-0.1, 0, 0.1, 0.2, 0.3]],
    ['round a circle', ticksEvery(rangeOf(0, 360, CIRCLE), 90), [0, 90, 180, 270]],
    ['chosen for a speedometer', autoTicks(rangeOf(0, 160)), [0, 20, 40, 60, 80, 100, 120, 140, 160]],
    ['chosen for whole steps', autoTicks(rangeOf(1, 4, { step: 1 })), [1, 2, 3, 4]],
    ['on a log scale', autoTicks(rangeOf(20, 2000, { isLog: true })), [20, 50, 100, 200, 500, 1000, 2000]],
    ['for options', ticksForEach(3), [0, 1, 2]],
  ]) {
    it(`are right ${what}`, () => assert.deepEqual(ticks.major, expected));
  }

  it('are labelled evenly round a circle, however few labels fit', () => {
    const counts = ticksEvery(rangeOf(0, 360, CIRCLE), 30).choices.map(({ length }) => length);
    assert.deepEqual(counts, [12, 6, 4, 3, 2, 1]);
  });

  it('that are chosen are few, in order, within the range and short to write', () => {
    const size = fc.integer({ min: -9, max: 12 });
    const ends = fc.tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: 1, max: 999 }));
    fc.assert(
      fc.property(size, ends, fc.boolean(), (power, [start, length], wantsLog) => {
        const [min, max] = [start, start + length].map((digits) => Number(`${digits}e${power}`));
        const { major, minor, choices } = autoTicks(rangeOf(min, max, { isLog: wantsLog && min > 0 }));
        assert.ok(major.length >= 2 && major.length <= 13 && minor.length <= 70, major.join());
        assert.ok(major.every((value, index) => index === 0 || value > major[index - 1]));
        assert.ok([...major, ...minor].every((value) => value >= min && value <= max));
        assert.ok(major.every((value) => Number(value.toPrecision(6)) === value));
        assert.ok(choices.flat().every((value) => major.includes(value)));
      }),
      SEED,
    );
  });
});

describe('labels', () => {
  const label = fc.record({
    lines: fc.tuple(fc.string({ minLength: 1, maxLength: 30 })),
    isName: fc.boolean(),
    degrees: fc.integer({ min: -180, max: 360 }),
  });
  const request = fc.record({
    named: fc.array(label, { maxLength: 6 }),
    choices: fc.array(fc.array(label, { maxLength: 20 }), { minLength: 1, maxLength: 3 }),
    size: fc.integer({ min: 3, max: 11 }),
    prefersInside: fc.boolean(),
  });

  it("never touch one another, and stay in the dial's box", () => {
    fc.assert(
      fc.property(request, (given) => {
        const { labels } = layOutLabels(given);
        labels.forEach(({ x, y, width, height }, index) => {
          assert.ok(Math.abs(x) + width / 2 < 50.001 && Math.abs(y) + height / 2 < 50.001);
          for (const other of labels.slice(0, index))
            assert.ok(
              Math.abs(x - other.x) > (width + other.width) / 2 ||
                Math.abs(y - other.y) > (height + other.height) / 2,
            );
        });
      }),
      SEED,
    );
  });

  const nameAt = (degrees, text) => ({ lines: [text], degrees, isName: true });
  const numberAt = (degrees, text) => ({ lines: [text], degrees, isName: false });
  const textsOf = (named, ...choices) =>
    layOutLabels({ named, choices, size: 7, prefersInside: false }).labels.map(({ lines }) =>
      lines.join('/'),
    );

  it('give way to a named mark at the same place', () => {
    assert.deepEqual(textsOf([nameAt(0, 'N')], [numberAt(0, '0'), numberAt(90, '90')]), ['N', '90']);
  });

  it('that are long names are broken first, and then shortened', () => {
    const names = [nameAt(-90, 'Very low'), nameAt(90, 'Extraordinary')];
    assert.deepEqual(textsOf(names, []), ['Very/low', 'Extr…']);
  });

  it('that are long numbers are left out, and never cut', () => {
    const top = numberAt(0, '0.00005');
    assert.deepEqual(textsOf([], [top, numberAt(90, '0.000085')], [top]), ['0.00005']);
  });
});
