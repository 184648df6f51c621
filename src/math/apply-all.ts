import type { Matrix } from './geometry.js';
import { apply } from './matrix.js';

export type Coordinates = number[] | Float32Array | Float64Array;

/**
 * Transforms `[x0, y0, x1, y1, ...]` into `out`, which may be the input itself.
 * Without `out`, an array gives an array, a Float32Array a Float32Array, and anything else a Float64Array.
 */
export function applyAll<Out extends Coordinates>(m: Matrix, xy: Out): Out;
export function applyAll(m: Matrix, xy: ArrayLike<number>): Coordinates;
export function applyAll<Out extends Coordinates>(m: Matrix, xy: ArrayLike<number>, out: Out): Out;
export function applyAll(m: Matrix, xy: ArrayLike<number>, out: Coordinates = emptyLike(xy)): Coordinates {
  const { length } = xy;
  if (length % 2) throw new RangeError(`applyAll needs x, y pairs, but got ${length} numbers`);
  if (out.length < length && !Array.isArray(out)) {
    throw new RangeError(`applyAll needs room for ${length} numbers, but out holds ${out.length}`);
  }
  // Known to be numbers, they stay in registers and are not checked again on each pass.
  const a = Number(m.a);
  const b = Number(m.b);
  const c = Number(m.c);
  const d = Number(m.d);
  const e = Number(m.e);
  const f = Number(m.f);
  let index = 0;
  // Two points to a pass, all read before any is written, lets the processor overlap them.
  for (; index + 3 < length; index += 4) {
    const x0 = xy[index];
    const y0 = xy[index + 1];
    const x1 = xy[index + 2];
    const y1 = xy[index + 3];
    out[index] = a * x0 + c * y0 + e;
    out[index + 1] = b * x0 + d * y0 + f;
    out[index + 2] = a * x1 + c * y1 + e;
    out[index + 3] = b * x1 + d * y1 + f;
  }
  if (index < length) {
    const { x, y } = apply(m, { x: xy[index], y: xy[index + 1] });
    out[index] = x;
    out[index + 1] = y;
  }
  return out;
}

function emptyLike(xy: ArrayLike<number>): Coordinates {
  if (Array.isArray(xy)) return new Array<number>(xy.length);
  return xy instanceof Float32Array ? new Float32Array(xy.length) : new Float64Array(xy.length);
}
