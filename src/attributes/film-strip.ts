import type { FilmStrip } from '../math/film-strip.js';
import { warnOf } from './format.js';
import { quantity } from './quantities.js';

export const frameCountFormat = /* @__PURE__ */ quantity(
  { '': 1, frames: 1 },
  (count) => count >= 1 && count <= 4096 && count % 1 === 0,
  'a whole number from 1 to 4096',
);

export function warnIfUneven(tag: string, { count, isVertical, frame }: FilmStrip): void {
  const length = isVertical ? frame.height : frame.width;
  if (length % 1 === 0) return;
  const size = `${Math.round(length * count)} px ${isVertical ? 'high' : 'wide'}`;
  warnOf(
    tag,
    `has src-frames="${count}", which does not divide an image that is ${size}. Count its frames again.`,
  );
}
