import type { Matrix } from './geometry.js';
import { isSingular } from './matrix.js';
import { DEGREES_PER_RADIAN } from './numbers.js';

/** The parts of `translate(translateX, translateY) rotate(rotation) skewX(skewX) scale(scaleX, scaleY)`. */
export interface Decomposition {
  translateX: number;
  translateY: number;
  /** Degrees, in (-180, 180]. */
  rotation: number;
  /** Degrees. */
  skewX: number;
  scaleX: number;
  /** Negative if the matrix mirrors. */
  scaleY: number;
}

/** Throws a RangeError if `m` is singular, because its parts are then not unique. */
export function decompose(m: Matrix): Decomposition {
  if (isSingular(m)) throw new RangeError('A singular matrix has no decomposition');
  const { a, b, c, d, e, f } = m;
  const determinant = a * d - b * c;
  const scaleX = Math.hypot(a, b);
  return {
    translateX: e,
    translateY: f,
    rotation: Math.atan2(b + 0, a) * DEGREES_PER_RADIAN,
    skewX: Math.atan((a * c + b * d) / determinant) * DEGREES_PER_RADIAN + 0,
    scaleX,
    scaleY: determinant / scaleX,
  };
}
