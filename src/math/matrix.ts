// The ES3 script shares this file, so it keeps to plain loops and ES3's built-ins.
import type { Matrix, Point } from './geometry.js';
import { cosDegrees, requireFinite, sinDegrees, tanDegrees } from './numbers.js';

/** Adding 0 turns -0 into 0, so that equal matrices compare and print alike. */
export function matrix(a: number, b: number, c: number, d: number, e: number, f: number): Matrix {
  requireFinite('A matrix', [a, b, c, d, e, f]);
  return { a: a + 0, b: b + 0, c: c + 0, d: d + 0, e: e + 0, f: f + 0 };
}

export const identity: Matrix = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

export const translate = (x: number, y: number): Matrix => matrix(1, 0, 0, 1, x, y);

/** `m` with `pivot` as its origin: what `transform-origin` does. */
export const aboutPoint = (m: Matrix, pivot?: Point): Matrix =>
  pivot ? compose(translate(pivot.x, pivot.y), m, translate(-pivot.x, -pivot.y)) : m;

export const scale = (sx: number, sy: number = sx, about?: Point): Matrix =>
  aboutPoint(matrix(sx, 0, 0, sy, 0, 0), about);

/** Clockwise, with y down. Quarter turns are exact. */
export function rotate(degrees: number, about?: Point): Matrix {
  requireFinite('rotate', [degrees]);
  const sin = sinDegrees(degrees);
  const cos = cosDegrees(degrees);
  return aboutPoint(matrix(cos, sin, -sin, cos, 0, 0), about);
}

export function skew(xDegrees: number, yDegrees: number = 0): Matrix {
  requireFinite('skew', [xDegrees, yDegrees]);
  return matrix(1, tanDegrees(yDegrees), tanDegrees(xDegrees), 1, 0, 0);
}

/** The product in CSS order: the last matrix is the first to act on a point. */
export function compose(...matrices: Matrix[]): Matrix {
  let product = identity;
  for (let index = 0; index < matrices.length; index++) {
    const { a, b, c, d } = product;
    const m = matrices[index];
    const origin = apply(product, { x: m.e, y: m.f });
    product = matrix(
      a * m.a + c * m.b,
      b * m.a + d * m.b,
      a * m.c + c * m.d,
      b * m.c + d * m.d,
      origin.x,
      origin.y,
    );
  }
  return product;
}

/** Whether `m` flattens the plane. The test is relative, so rounding cannot hide it and a tiny scale passes. */
export const isSingular = ({ a, b, c, d }: Matrix): boolean =>
  !(Math.abs(a * d - b * c) > 1e-15 * Math.abs(a * d));

/** Throws a RangeError if `m` is singular. */
export function invert(m: Matrix): Matrix {
  if (isSingular(m)) throw new RangeError('A singular matrix has no inverse');
  const { a, b, c, d, e, f } = m;
  const det = a * d - b * c;
  return matrix(d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det);
}

export const apply = (m: Matrix, { x, y }: Point): Point => ({
  x: m.a * x + m.c * y + m.e,
  y: m.b * x + m.d * y + m.f,
});

export const toCss = ({ a, b, c, d, e, f }: Matrix): string =>
  'matrix(' + [a, b, c, d, e, f].join(', ') + ')';
