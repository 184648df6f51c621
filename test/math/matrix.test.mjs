import { describe, it } from 'node:test';
import { expect } from 'chai';
import {
  apply,
  applyAll,
  compose,
  decompose,
  envelope,
  filterPlacement,
  frameStack,
  fromXform,
  identity,
  invert,
  rotate,
  scale,
  skew,
  toCss,
  toXform,
  translate,
} from '../../dist/esm/math/index.js';

const expectClose = (actual, expected) => {
  expect(actual).to.have.length(expected.length);
  actual.forEach((value, index) => expect(value).to.be.closeTo(expected[index], 0.00006));
};

describe('matrices', () => {
  it('turns clockwise, with y down', () => {
    expectClose(Object.values(rotate(30)), [0.866, 0.5, -0.5, 0.866, 0, 0]);
    expectClose(Object.values(apply(rotate(45), { x: 0, y: 1 })), [-0.7071, 0.7071]);
    expectClose(applyAll(rotate(45), [101, 100, 104, 100]), [0.7071, 142.1285, 2.8284, 144.2498]);
  });

  it('makes quarter turns exact, however many', () => {
    for (const degrees of [90, 450, -270, 90 + 360e6])
      expect(rotate(degrees)).to.eql({ a: 0, b: 1, c: -1, d: 0, e: 0, f: 0 });
    expect(compose(rotate(90), rotate(90), rotate(180))).to.eql(identity);
    expect(toCss(rotate(180, { x: 5, y: 10 }))).to.equal('matrix(-1, 0, 0, -1, 10, 20)');
  });

  it('composes in CSS order', () => {
    expect(Object.values(compose(scale(2, 0.5), translate(15, 20)))).to.eql([2, 0, 0, 0.5, 30, 10]);
    expect(Object.values(scale(2, 2, { x: 50, y: 50 }))).to.eql([2, 0, 0, 2, -50, -50]);
    expect(Object.values(compose(translate(0, -200), skew(0, 45)))).to.eql([1, 1, 0, 1, 0, -200]);
    expect(compose()).to.eql(identity);
  });

  it('refuses a singular matrix, even when rounding hides it, but not a tiny one', () => {
    for (const flat of [scale(0), scale(1, 0), { a: 0.1, b: 0.3, c: 0.7, d: 2.1, e: 0, f: 0 }]) {
      expect(() => invert(flat)).to.throw(/singular/);
      expect(() => decompose(flat)).to.throw(/singular/);
    }
    expect(invert(scale(1e-20)).a).to.be.closeTo(1e20, 1e6);
  });

  it('refuses numbers that are not finite', () => {
    for (const make of [
      () => rotate(NaN),
      () => translate(1),
      () => scale(Infinity),
      () => skew('4', 0),
      () => envelope(identity, {}),
    ]) {
      expect(make).to.throw(RangeError, /finite/);
    }
  });

  it('transforms many points in place or into their own kind of array', () => {
    const points = Float32Array.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    expect(applyAll(translate(1, 1), points)).to.eql(Float32Array.of(2, 3, 4, 5, 6, 7, 8, 9, 10, 11));
    expect(applyAll(rotate(90), points, points)).to.equal(points);
    expect([...points]).to.eql([-2, 1, -4, 3, -6, 5, -8, 7, -10, 9]);
    expect(() => applyAll(identity, [1, 2, 3])).to.throw(/pairs/);
    expect(() => applyAll(identity, [1, 2], new Float64Array(1))).to.throw(/room/);
  });

  it("puts XFORM's 12 where the filter has its 21", () => {
    expectClose([toXform(rotate(30)).eM12, toXform(rotate(30)).eM21], [0.5, -0.5]);
    expect(fromXform({ eM11: 1, eM12: 2, eM21: 3, eM22: 4, eDx: 5, eDy: 6 })).to.eql({
      a: 1,
      b: 2,
      c: 3,
      d: 4,
      e: 5,
      f: 6,
    });
  });
});

describe('filterPlacement', () => {
  const figures = [
    [100, 100, 50, 50, 30, [-18.3013, -18.3013, 136.6025, 136.6025]],
    [50, 150, 20, 50, 30, [-47.3205, -3.3013, 118.3013, 154.9038]],
    [50, 150, 20, 50, -30, [-22.3205, -8.3013, 118.3013, 154.9038]],
    [50, 150, 20, 50, 90, [-80, 30, 150, 50]],
    [50, 150, 20, 50, 135, [-71.9239, -34.8528, 141.4214, 141.4214]],
    [50, 150, 20, 50, 180, [-10, -50, 50, 150]],
    [50, 150, 20, 50, 270, [-30, 20, 150, 50]],
  ];
  for (const [width, height, x, y, degrees, expected] of figures) {
    it(`places ${width} x ${height} at ${degrees}°`, () => {
      const placed = filterPlacement(rotate(degrees), { width, height }, { x, y });
      expectClose([placed.left, placed.top, placed.width, placed.height], expected);
    });
  }

  it('writes plain decimals, with SizingMethod last', () => {
    const filterOf = (matrix) => filterPlacement(matrix, { width: 1, height: 1 }, { x: 0, y: 0 }).filter;
    expect(filterOf(rotate(30))).to.equal(
      "progid:DXImageTransform.Microsoft.Matrix(M11=0.8660254, M12=-0.5, M21=0.5, M22=0.8660254, SizingMethod='auto expand')",
    );
    expect(filterOf(compose(rotate(1e-12), scale(100, 1e-7)))).to.include(
      'M11=100, M12=0, M21=0, M22=0.0000001,',
    );
  });
});

describe('frameStack', () => {
  it('divides a turn exactly', () => {
    expectClose(Object.values(frameStack(45, 15)), [20, 18, 66.6667]);
    expectClose(Object.values(frameStack(-78, 15)), [11, 32.7273, 69.9301]);
    expectClose(Object.values(frameStack(100 / 3, 15)), [27, 13.3333, 66.6667]);
  });

  it('refuses a speed or a rate that has no frames', () => {
    for (const [rpm, fps] of [
      [0, 15],
      [45, 0],
      [NaN, 15],
      [45, Infinity],
    ])
      expect(() => frameStack(rpm, fps)).to.throw(RangeError);
  });
});
