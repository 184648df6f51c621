import type { Matrix } from './geometry.js';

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
  const { a, b, c, d, e, f } = m;
  for (let index = 0; index < length; index += 2) {
    const x = xy[index];
    const y = xy[index + 1];
    out[index] = a * x + c * y + e;
    out[index + 1] = b * x + d * y + f;
  }
  return out;
}

function emptyLike(xy: ArrayLike<number>): Coordinates {
  if (Array.isArray(xy)) return new Array<number>(xy.length);
  return xy instanceof Float32Array ? new Float32Array(xy.length) : new Float64Array(xy.length);
}
