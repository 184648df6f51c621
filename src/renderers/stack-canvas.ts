// A lazy part: no page needs it unless it asks for the frames renderer.
import { clamp, modulo } from '../math/numbers.js';
import { copyFace, createCanvas, drawTurned } from './face-copy.js';
import { measure } from './measure.js';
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
    const pixels = clamp(Math.round(measure(this.#face).width * devicePixelRatio), 1, MAX_PIXELS);
    const stack = swapStack(this.#stack, copyFace(this.#face, pixels), pixels, frames);
    if (stack === this.#stack) return;
    this.#stack = stack;
    void stack.ready!.then(() => {
      if (stack !== this.#stack) return;
      this.#shown = stack;
      this.#canvas.width = this.#canvas.height = pixels;
      this.#canvas.remove();
      onNewPicture();
    });
  }

  /** Returns false if it has nothing to show yet. */
  show(degrees: number): boolean {
    const { upright, pictures = [] } = this.#shown ?? {};
    if (!upright) return false;
    if (!this.#canvas.parentNode) this.#face.prepend(this.#canvas);
    // Between two pictures, as when paused, the index is not whole and finds none.
    const picture = pictures[modulo(+((degrees * pictures.length) / 360).toFixed(4), pictures.length)];
    drawTurned(this.#canvas, picture ?? upright, picture ? 0 : degrees);
    return true;
  }

  dispose(): void {
    releaseStack(this.#stack);
    this.#stack = undefined;
    this.#canvas.remove();
  }
}
