import { DEGREES_PER_RADIAN } from './numbers.js';

/** How much of a base unit each named unit is. The key '' stands for a bare number. */
export type Units = Readonly<Record<string, number | undefined>>;

export const DEGREES: Units = { deg: 1, grad: 0.9, rad: DEGREES_PER_RADIAN, turn: 360 };

export const PIXELS: Units = {
  px: 1,
  in: 96,
  cm: 37.79527559055118,
  mm: 3.779527559055118,
  q: 0.9448818897637795,
  pt: 1.3333333333333333,
  pc: 16,
};
