import { frameIndex } from '../../math/frame-stack.js';
import type { Point, Size } from '../../math/geometry.js';
import { apply, rotate } from '../../math/matrix.js';
import { clamp } from '../../math/numbers.js';
import { copyFace, createCanvas, drawTurned } from './face-copy.js';
import { measure, pixelRatio } from '../../dom/measure.js';
import { releaseStack, type Stack, swapStack } from './stack-cache.js';

/** Bounds the time that one picture takes to draw. */
const MAX_PIXELS = 1536;

/** The canvas that stands in for a face, showing one of its stack's pictures at a time. */
export class StackCanvas {
  #face: HTMLElement;
  #canvas = createCanvas(0);
  #stack?: Stack;
  /** The last stack that was ready. It stands in while the next is made, so no frame is blank. */
  #shown?: Stack;

  constructor(face: HTMLElement) {
    this.#face = face;
  }

  /** Has a stack of `frames` pictures made for the face as it is now. Calls back if that gives a new picture. */
  prepare(frames: number, onNewPicture: () => void): void {
    const pixels = clamp(Math.round(measure(this.#face).width * pixelRatio(this.#face)), 1, MAX_PIXELS);
    const stack = swapStack(this.#stack, copyFace(this.#face, pixels), pixels, frames);
    if (stack === this.#stack) return;
    this.#stack = stack;
    void stack.ready!.then(() => {
      if (stack !== this.#stack) return;
      this.#shown = stack;
      this.#canvas.width = pixels;
      this.#canvas.height = pixels;
      this.#canvas.remove();
      onNewPicture();
    });
  }

  /** Returns how far a box with its pivot at `x`, `y` has to move; undefined if there is nothing to show yet. */
  show(degrees: number, { width, height, x, y }: Size & Point): Point | undefined {
    const { upright, pictures = [] } = this.#shown ?? {};
    if (!upright) return undefined;
    if (!this.#canvas.parentNode) this.#face.prepend(this.#canvas);
    const picture = pictures[frameIndex(degrees, pictures.length)];
    drawTurned(this.#canvas, picture ?? upright, picture ? 0 : degrees);
    // A turn about any pivot is a turn about the centre, and a move of the centre.
    const centre = { x: width / 2 - x, y: height / 2 - y };
    const moved = apply(rotate(degrees), centre);
    return { x: moved.x - centre.x, y: moved.y - centre.y };
  }

  dispose(): void {
    releaseStack(this.#stack);
    this.#stack = undefined;
    this.#canvas.remove();
  }
}
