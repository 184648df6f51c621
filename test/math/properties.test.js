import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import {
  apply,
  applyAll,
  compose,
  decompose,
  envelope,
  fromXform,
  identity,
  invert,
  parseTransform,
  rotate,
  scale,
  skew,
  toCss,
  toXform,
  translate,
} from '../../src/math/index.ts';

const check = (...args) => fc.assert(fc.property(...args), { seed: 3313, numRuns: 300 });
const tenths = (limit) => fc.integer({ min: -10 * limit, max: 10 * limit }).map((value) => value / 10);
const factor = tenths(3).filter((value) => Math.abs(value) >= 0.3);
const point = fc.record({ x: tenths(500), y: tenths(500) });

/** One step as our matrix, as CSS, and as the browser's matrix. */
const step = fc.oneof(
  tenths(720).map((angle) => [rotate(angle), `rotate(${angle}deg)`, new DOMMatrix().rotate(angle)]),
  point.map(({ x, y }) => [translate(x, y), `translate(${x}px, ${y}px)`, new DOMMatrix().translate(x, y)]),
  fc.tuple(factor, factor).map(([x, y]) => [scale(x, y), `scale(${x}, ${y})`, new DOMMatrix().scale(x, y)]),
  tenths(60).map((angle) => [skew(angle, 0), `skewX(${angle}deg)`, new DOMMatrix().skewX(angle)]),
  tenths(60).map((angle) => [skew(0, angle), `skewY(${angle}deg)`, new DOMMatrix().skewY(angle)]),
);
const transform = fc.array(step, { minLength: 1, maxLength: 4 }).map((steps) => ({
  ours: compose(...steps.map(([matrix]) => matrix)),
  css: steps.map(([, css]) => css).join(' '),
  theirs: steps.reduce((product, [, , matrix]) => product.multiply(matrix), new DOMMatrix()),
}));

/** Browsers keep some of these in single precision. */
function expectSame(actual, expected, keys = 'abcdef') {
  const size = Math.max(1, ...[...keys].map((key) => Math.abs(expected[key])));
  for (const key of keys) expect(actual[key], key).to.be.closeTo(expected[key], 1e-4 * size);
}

describe("against the browser's DOMMatrix", () => {
  it('composes', () => check(transform, ({ ours, theirs }) => expectSame(ours, theirs)));
  it('parses', () => check(transform, ({ css }) => expectSame(parseTransform(css), new DOMMatrix(css))));
  it('prints', () => check(transform, ({ ours }) => expectSame(new DOMMatrix(toCss(ours)), ours)));
  it('inverts', () => check(transform, ({ ours, theirs }) => expectSame(invert(ours), theirs.inverse())));

  it('moves points', () =>
    check(transform, point, ({ ours, theirs }, { x, y }) => {
      const moved = apply(ours, { x, y });
      expectSame(moved, theirs.transformPoint({ x, y }), 'xy');
      expect(applyAll(ours, [x, y])).to.eql([moved.x, moved.y]);
    }));

  it('finds envelopes', () =>
    check(transform, fc.nat(500), fc.nat(500), ({ ours, theirs }, width, height) => {
      const corners = [
        [0, 0],
        [width, 0],
        [width, height],
        [0, height],
      ].map(([x, y]) => theirs.transformPoint({ x, y }));
      expectSame(envelope(ours, { width, height }), new DOMQuad(...corners).getBounds(), [
        'x',
        'y',
        'width',
        'height',
      ]);
    }));
});

describe('round trips', () => {
  it('keeps every digit through CSS and XFORM', () =>
    check(transform, ({ ours }) => {
      expect(parseTransform(toCss(ours))).to.eql(ours);
      expect(fromXform(toXform(ours))).to.eql(ours);
    }));

  it('cancels with its inverse', () =>
    check(transform, ({ ours }) => expectSame(compose(invert(ours), ours), identity)));

  it('rebuilds a matrix from its parts', () =>
    check(transform, ({ ours }) => {
      const { translateX, translateY, rotation, skewX, scaleX, scaleY } = decompose(ours);
      expectSame(
        compose(translate(translateX, translateY), rotate(rotation), skew(skewX, 0), scale(scaleX, scaleY)),
        ours,
      );
    }));
});
