import type { Matrix } from './geometry.js';
import { matrix } from './matrix.js';

/** Win32's `XFORM`. It multiplies row vectors, so its 12 is the matrix filter's 21. */
export interface Xform {
  readonly eM11: number;
  readonly eM12: number;
  readonly eM21: number;
  readonly eM22: number;
  readonly eDx: number;
  readonly eDy: number;
}

export const toXform = ({ a, b, c, d, e, f }: Matrix): Xform => ({
  eM11: a,
  eM12: b,
  eM21: c,
  eM22: d,
  eDx: e,
  eDy: f,
});

export const fromXform = (x: Xform): Matrix => matrix(x.eM11, x.eM12, x.eM21, x.eM22, x.eDx, x.eDy);
