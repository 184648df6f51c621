// The styles that place a sleeve's travelling disc. It is fixed to the viewport, but under the sleeve's CSS zoom.
import { viewportMatrix } from '../../controllers/local-frame.js';
import type { Point } from '../../math/geometry.js';
import { apply } from '../../math/matrix.js';
import { cssZoom, measure } from '../../renderers/measure.js';

export function centredOn(disc: HTMLElement, { x, y }: Point): Record<'left' | 'top', string> {
  const zoom = cssZoom(disc.parentElement!);
  return { left: `${x / zoom}px`, top: `${y / zoom}px` };
}

/** `place` is a positioned element, which the disc is to cover. */
export function over(disc: HTMLElement, place: HTMLElement): Record<'left' | 'top' | 'width', string> {
  const { width, height } = measure(place);
  const matrix = viewportMatrix(place);
  const scale = Math.hypot(matrix.a, matrix.b) / cssZoom(disc.parentElement!);
  return { ...centredOn(disc, apply(matrix, { x: width / 2, y: height / 2 })), width: `${width * scale}px` };
}
