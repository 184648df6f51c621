// Where the keyboard reads. All is in source pixels.
import type { Point, Size } from '../../math/geometry.js';
import { clamp } from '../../math/numbers.js';

/** What shows of the image. */
export type View = Point & Size;

export const isIn = ({ x, y }: Point, view: View): boolean =>
  x + 1 > view.x && x < view.x + view.width && y + 1 > view.y && y < view.y + view.height;

/** The pixel that is `by` on from `last`, rounded up. If neither shows, it is the one in the middle. */
export function nextMarked(last: Point | undefined, by: Point, view: View, image: Size): Point {
  const whole = (length: number): number => Math.sign(length) * Math.ceil(Math.abs(length));
  const next = last && { x: last.x + whole(by.x), y: last.y + whole(by.y) };
  const middle = {
    x: view.x + Math.min(view.width, image.width) / 2,
    y: view.y + Math.min(view.height, image.height) / 2,
  };
  const { x, y } = next && (isIn(last, view) || isIn(next, view)) ? next : middle;
  return { x: clamp(Math.floor(x), 0, image.width - 1), y: clamp(Math.floor(y), 0, image.height - 1) };
}

/** The corner of the nearest view that shows all of `pixel`. */
export const cornerShowing = (pixel: Point, view: View): Point => ({
  x: clamp(view.x, Math.min(pixel.x, pixel.x + 1 - view.width), pixel.x),
  y: clamp(view.y, Math.min(pixel.y, pixel.y + 1 - view.height), pixel.y),
});
