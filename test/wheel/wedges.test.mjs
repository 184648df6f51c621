// How options become wedges, and what a change to them keeps.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { blend } from '../../dist/esm/elements/spin-wheel/wedges/blend.js';
import { chooseFills, inkOn } from '../../dist/esm/elements/spin-wheel/wedges/colors.js';
import { wedgeAt } from '../../dist/esm/elements/spin-wheel/wedges/wedge.js';
import { anyAngle, anyEntries, entryOf, SEED, wheelOf } from '../support/wedges.mjs';

const assertNear = (actual, expected) =>
  assert.ok(Math.abs(actual - expected) < 1e-6, `${actual}, ${expected}`);
const weighted = (...weights) => wheelOf(weights.map((weight) => entryOf('', { weight })));
const shareAt = ({ start, size }, degrees) => ((((degrees - start) % 360) + 360) % 360) / size;
const anyColor = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255));

describe('wedges', () => {
  it('run clockwise, with the first in the middle under the marker', () => {
    const spans = weighted(1, 1, 0.5).map(({ start, size }) => [start, size]);
    assert.deepEqual(spans.flat(), [-72, 144, 72, 144, 216, 72]);
  });

  it('can be seen even for a chance in a million', () => {
    assertNear(weighted(1, 1e-6)[1].size, (1.5 * 360) / (361.5 - 360e-6 / 1.000001));
  });

  it('have one at every angle, in any turn', () => {
    fc.assert(
      fc.property(anyEntries, anyAngle, (entries, degrees) => {
        const wedges = wheelOf(entries);
        assertNear(wedges.at(-1).start + wedges.at(-1).size, wedges[0].start + 360);
        assert.ok(shareAt(wedgeAt(wedges, degrees), degrees) < 1);
      }),
      SEED,
    );
  });
});

describe('a change of options', () => {
  const anyChange = fc
    .tuple(anyEntries, anyEntries, anyAngle, fc.nat())
    .map(([first, more, pinned, salt]) => {
      const before = wheelOf(first);
      const kept = first.filter(
        ({ value }, index) => (salt >> (index % 30)) & 1 || value === wedgeAt(before, pinned).value,
      );
      const added = more.map((entry) => ({ ...entry, value: `new ${entry.value}` }));
      const entries = kept.toSpliced(salt % (kept.length + 1), 0, ...added.slice(1));
      return { before, after: wheelOf(entries, before, pinned), pinned };
    });

  it('keeps the very spot that is under the marker, at each moment on the way', () => {
    fc.assert(
      fc.property(anyChange, ({ before, after, pinned }) => {
        const wedge = wedgeAt(before, pinned);
        for (const share of [0, 0.3, 0.7, 1]) {
          const shown = wedgeAt(blend(before, after, share), pinned);
          assert.equal(shown.id, wedge.id);
          assertNear(shareAt(shown, pinned), shareAt(wedge, pinned));
        }
      }),
      SEED,
    );
  });

  it('starts from the old drawing and ends at the new, also when they are shuffled', () => {
    const shuffles = anyEntries.chain((entries) =>
      fc.tuple(fc.constant(entries), fc.shuffledSubarray(entries, { minLength: 1 })),
    );
    const drawingOf = (wedges) =>
      wedges.map(({ value, start }) => `${value} ${Math.round(start * 1e3 + 0.123)}`);
    fc.assert(
      fc.property(shuffles, anyAngle, ([entries, others], pinned) => {
        const before = wheelOf(entries);
        const after = wheelOf(others, before, pinned);
        assert.deepEqual(drawingOf(blend(before, after, 0)), drawingOf(before));
        assert.deepEqual(drawingOf(blend(before, after, 1)), drawingOf(after));
      }),
      SEED,
    );
  });

  for (const [pinned, left, heir] of [
    [90, 'ACD', 'C'],
    [270, 'ABC', 'A'],
    [-810, 'BC', 'B'],
  ]) {
    it(`brings ${heir} the short way to the marker when only ${left} are left`, () => {
      const before = wheelOf('ABCD');
      const after = wheelOf(left, before, pinned);
      const [now, earlier] = [wedgeAt(after, pinned), before.find(({ value }) => value === heir)];
      assert.equal(now.value, heir);
      assertNear(shareAt(now, pinned), 0.5);
      assert.ok(Math.abs(now.start + now.size / 2 - (earlier.start + 45)) <= 180);
    });
  }

  it('knows a wedge by its value, or else by its element or its place', () => {
    const before = wheelOf('ABAC');
    const indexesOf = (...entries) =>
      wheelOf(
        entries.map(([value, index]) => entryOf(value, { option: before[index]?.option ?? {} })),
        before,
      ).map((wedge) => before.findIndex(({ id }) => id === wedge.id));
    assert.deepEqual(indexesOf(['B', 1], ['A', 2], ['C', 3]), [1, 2, 3], 'one of two alike is removed');
    assert.deepEqual(indexesOf(['A'], ['C'], ['D']), [0, 3, -1], 'all the elements are new');
    assert.deepEqual(indexesOf(['Z'], ['B'], ['Y'], ['X']), [0, 1, 2, 3], 'they are new, and some renamed');
    assert.deepEqual(indexesOf(['A', 0], ['A', 1], ['C', 2]), [0, 2, 3], 'the values move up');
    assert.deepEqual(indexesOf(['A', 0], ['Z', 1]), [0, 1], 'one is renamed');
  });

  it('leaves the other wedges their colours', () => {
    const before = wheelOf('ABCDEF');
    const fillsOf = (wedges) => wedges.map(({ fill }) => fill);
    assert.deepEqual(fillsOf(wheelOf('ACDEF', before)), fillsOf(before.toSpliced(1, 1)));
  });
});

describe('colours', () => {
  const distance = (a, b) => Math.hypot(...a.map((byte, index) => byte - b[index]));
  function assertApart(fills, own = []) {
    fills.forEach((fill, index) => {
      const next = (index + 1) % fills.length;
      if (!own[index] || !own[next])
        assert.ok(distance(fill, fills[next]) >= 100, `${index} of ${fills.length}`);
    });
  }

  it('differ between neighbours, for any number of wedges', () => {
    for (let count = 2; count <= 1000; count++) assertApart(chooseFills(Array(count).fill(), []));
    assert.equal(chooseFills([undefined], []).length, 1);
  });

  it("differ beside the page's own, and after any are removed", () => {
    const anyOwn = fc.array(fc.option(anyColor, { nil: undefined, freq: 2 }), {
      minLength: 4,
      maxLength: 40,
    });
    fc.assert(
      fc.property(anyOwn, fc.nat(), (own, salt) => {
        const fills = chooseFills(own, []);
        assertApart(fills, own);
        const stays = (_, index) => index < 2 || (salt >> (index % 30)) & 1;
        assertApart(chooseFills(own.filter(stays), fills.filter(stays)), own.filter(stays));
      }),
      SEED,
    );
  });

  it("give text WCAG's contrast of 4.5", () => {
    const linear = (byte) => (byte <= 10 ? byte / 3294.6 : ((byte + 14.025) / 269.025) ** 2.4);
    fc.assert(
      fc.property(anyColor, (fill) => {
        const light = 0.05 + [0.2126, 0.7152, 0.0722].reduce((sum, k, at) => sum + k * linear(fill[at]), 0);
        assert.ok((inkOn(fill) === '#fff' ? 1.05 / light : light / 0.05) >= 4.5);
      }),
      SEED,
    );
  });
});
