import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { coarseToFine, findNearest, listOf } from '../../dist/esm/elements/spin-photos/photo-list.js';

describe('a list of photos', () => {
  for (const [src, urls] of [
    ['a{8..10}.jpg', 'a8.jpg a9.jpg a10.jpg'],
    [' a{08..10}.jpg\n', 'a08.jpg a09.jpg a10.jpg'],
    ['{0..10..5}', '0 5 10'],
    ['{000..25..10}', '000 010 020'],
    ['{10..08}', '10 09 08'],
    ['%7B1..2%7d/$&{ 3 .. 4 }', '1/$&{ 3 .. 4 } 2/$&{ 3 .. 4 }'],
    ['{1..2}/{1..2}.jpg', '1/1.jpg 2/2.jpg'],
    ['one.jpg', 'one.jpg'],
    ['data:image/svg+xml,a{b:c}', 'data:image/svg+xml,a{b:c}'],
  ]) {
    it(`comes from ${JSON.stringify(src)}`, () => assert.equal(listOf(src).urls.join(' '), urls));
  }

  it('may have 720, and takes frames before src', () => {
    assert.equal(listOf('{1..720}').urls.length, 720);
    assert.deepEqual(listOf('{1..720}', [new URL('https://example.test/a')]).urls, [
      'https://example.test/a',
    ]);
  });

  for (const [src, frames, cause] of [
    ['{0..720}', undefined, /at most 720 photos, and was given 721/],
    ['{1..99999999999}', undefined, /was given 99,999,999,999/],
    ['', Array(721).fill('a'), /was given 721/],
    ['a{1-36}.jpg', undefined, /no range in src="a\{1-36\}.jpg"/],
    ['a{1..9..0}.jpg', undefined, /no range/],
    ['', '36', /an array/],
  ]) {
    it(`is refused with ${cause}`, () => {
      const { urls, refusal } = listOf(src, frames);
      assert.deepEqual(urls, []);
      assert.match(refusal, cause);
    });
  }
});

describe('from coarse to fine', () => {
  const anyTurn = fc
    .tuple(fc.integer({ min: 1, max: 720 }), fc.nat())
    .map(([count, at]) => [count, at % count]);

  it('has each photo once, and halves the widest gap with each doubling', () => {
    fc.assert(
      fc.property(anyTurn, ([count, first]) => {
        const order = coarseToFine(count, first);
        assert.deepEqual([order[0], order.length, new Set(order).size], [first, count, count]);
        for (let taken = 2; taken < count; taken *= 2) {
          const come = order.slice(0, taken).sort((a, b) => a - b);
          const gaps = come.map((index, at) => (come[at + 1] ?? come[0] + count) - index);
          assert.ok(Math.max(...gaps) <= Math.ceil(count / taken));
        }
      }),
      { seed: 42 },
    );
  });

  it('the nearest is found either way round', () => {
    const nearest = (index) => findNearest(10, index, (each) => ({ 1: 'one', 6: 'six' })[each]);
    assert.deepEqual([9, 0, 3, 4, 8].map(nearest), ['one', 'one', 'one', 'six', 'six']);
    assert.equal(
      findNearest(10, 3, () => undefined),
      undefined,
    );
  });
});
