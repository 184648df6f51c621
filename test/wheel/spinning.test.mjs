// The draw, and when wedges pass the marker.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { nextCrossing } from '../../dist/esm/elements/spin-wheel/spinning/crossings.js';
import { draw } from '../../dist/esm/elements/spin-wheel/spinning/draw.js';
import { wedgeAt } from '../../dist/esm/elements/spin-wheel/wedges/wedge.js';
import { angleAt, hold, spin } from '../../dist/esm/math/motion.js';
import { anyAngle, anyEntries, entryOf, SEED, wheelOf } from '../support/wedges.mjs';

describe('a draw', () => {
  const wedges = wheelOf([
    entryOf('A', { weight: 3 }),
    entryOf('B', { weight: 50, disabled: true }),
    entryOf('C', { weight: 0.999 }),
    entryOf('D', { weight: 0.001 }),
    entryOf('A', { weight: 6 }),
  ]);

  /** How often each wedge wins, of tickets that are evenly spread. */
  function countWins(tickets, value) {
    const wins = wedges.map(() => 0);
    for (let ticket = 0.5; ticket < tickets; ticket++)
      wins[wedges.indexOf(draw(wedges, value, () => ticket / tickets).wedge)] += 1;
    return wins;
  }

  it('goes by the weights, and not by how wide a rare wedge is drawn', () => {
    assert.deepEqual(countWins(10_000), [3000, 0, 999, 1, 6000]);
  });

  it('for a value is among the wedges that have it', () => {
    assert.deepEqual(countWins(9, 'A'), [3, 0, 0, 0, 6]);
    assert.deepEqual([draw(wedges, 'B'), draw(wedges, 'E'), draw([])], [undefined, undefined, undefined]);
  });

  for (const [bits, index, share] of [
    [0, 0, 0.2],
    [2 ** 31, 4, 0.5],
    [2 ** 32 - 1, 4, 0.8],
  ]) {
    it(`takes its chance from crypto, and for ${bits} lands at ${share} of a wedge`, (test) => {
      test.mock.method(crypto, 'getRandomValues', (array) => array.fill(bits));
      const { wedge, degrees } = draw(wedges);
      assert.equal(wedge, wedges[index]);
      assert.ok(Math.abs((degrees - wedge.start) / wedge.size - share) < 1e-9);
    });
  }
});

describe('the next crossing', () => {
  it('is when another wedge comes under the marker, either way round', () => {
    const speeds = fc.integer({ min: -300, max: 300 }).filter(Boolean);
    fc.assert(
      fc.property(
        anyEntries,
        anyAngle,
        speeds,
        fc.boolean(),
        fc.nat(4000),
        (entries, from, rpm, brakes, time) => {
          fc.pre(entries.length > 1);
          const wedges = wheelOf(entries);
          const motion = spin(0, from, rpm, brakes ? 0 : rpm, brakes ? 5000 : 0);
          const at = (moment) => wedgeAt(wedges, -angleAt(motion, moment));
          const crossing = nextCrossing(motion, wedges, time);
          assert.equal(at(Math.max(time, Math.min(crossing - 0.02, 1e6))), at(time));
          if (crossing < Infinity) assert.notEqual(at(crossing + 0.001), at(time));
        },
      ),
      SEED,
    );
  });

  it('never comes for a wheel at rest, or an empty one', () => {
    assert.equal(nextCrossing(hold(30), wheelOf('AB'), 100), Infinity);
    assert.equal(nextCrossing(spin(0, 0, 60, 60, 0), [], 100), Infinity);
  });
});
