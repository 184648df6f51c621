import type { Box, Matrix, Size } from './geometry.js';
import { requireFinite } from './numbers.js';

/** The smallest upright box round a `size` rectangle at the origin, once `m` has acted on it. */
export function envelope({ a, b, c, d, e, f }: Matrix, { width, height }: Size): Box {
  requireFinite('An envelope', [a, b, c, d, e, f, width, height]);
  return {
    x: e + Math.min(0, a * width) + Math.min(0, c * height),
    y: f + Math.min(0, b * width) + Math.min(0, d * height),
    width: Math.abs(a * width) + Math.abs(c * height),
    height: Math.abs(b * width) + Math.abs(d * height),
  };
}
