import type { Point } from '../../math/geometry.js';

/** The pointer, or the keyboard's marker, has come over another pixel of the picture. */
export class PixelEvent extends Event {
  /** In source pixels. */
  readonly x: number;
  readonly y: number;
  /** Red, green, blue and alpha, from 0 to 255. Null for a cross-origin picture. */
  readonly color: readonly number[] | null;

  constructor({ x, y }: Point, color: number[] | null) {
    super('pixel', { bubbles: true });
    this.x = x;
    this.y = y;
    this.color = color;
  }
}

declare global {
  interface HTMLElementEventMap {
    pixel: PixelEvent;
  }
}
