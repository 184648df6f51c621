import { envelope } from './envelope.js';
import type { Matrix, Point, Size } from './geometry.js';
import { aboutPoint } from './matrix.js';

export interface FilterPlacement extends Size {
  /** The value of Internet Explorer's `filter` property. */
  readonly filter: string;
  /** How far to move the element, in pixels. */
  readonly left: number;
  readonly top: number;
}

/** The filter cannot read exponents. */
const plainDecimal = (value: number): string =>
  value
    .toFixed(8)
    .replace(/\.?0+$/, '')
    .replace(/^-0$/, '0');

/**
 * With `auto expand`, the filter ignores the pivot and pins the transformed envelope to the element's top
 * left. So the element has to move to where that envelope belongs. The size returned is the envelope's.
 */
export function filterPlacement(m: Matrix, size: Size, pivot: Point): FilterPlacement {
  const { x, y, width, height } = envelope(aboutPoint(m, pivot), size);
  const filter =
    'progid:DXImageTransform.Microsoft.Matrix(' +
    ('M11=' + plainDecimal(m.a) + ', M12=' + plainDecimal(m.c)) +
    (', M21=' + plainDecimal(m.b) + ', M22=' + plainDecimal(m.d)) +
    ", SizingMethod='auto expand')";
  return { filter, left: x, top: y, width, height };
}
