// An image that is a row or a column of ready-made frames.
import type { Size } from './geometry.js';
import { clamp, modulo } from './numbers.js';

export interface FilmStrip {
  count: number;
  isVertical: boolean;
  /** In the image's pixels. They are not whole if the count does not divide it. */
  frame: Size;
}

/** The angles of the first and the last frame. Without `to`, the frames go once round from `from`. */
export interface FrameSpan {
  from: number;
  to?: number;
}

/** The frames lie along the image's longer side. */
export function filmStripOf({ width, height }: Size, count: number): FilmStrip {
  const isVertical = height >= width;
  const frame = isVertical ? { width, height: height / count } : { width: width / count, height };
  return { count, isVertical, frame };
}

/** The index of the frame that is nearest to an angle. */
export function frameFor(degrees: number, count: number, { from, to }: FrameSpan): number {
  if (to === undefined) return modulo(Math.round(((degrees - from) * count) / 360), count);
  return Math.round(clamp((degrees - from) / (to - from) || 0, 0, 1) * (count - 1));
}
