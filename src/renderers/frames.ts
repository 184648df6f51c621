import { DEFAULT_STACK_FPS, frameStack, MIN_STACK_FRAMES } from '../math/frame-stack.js';
import type { Point, Size } from '../math/geometry.js';
import { apply, identity, rotate } from '../math/matrix.js';
import type { Motion } from '../math/motion.js';
import { clamp, modulo } from '../math/numbers.js';
import { copyFace, createCanvas, drawTurned } from './face-copy.js';
import { measure } from './measure.js';
import { releaseStack, type Stack, swapStack } from './stack-cache.js';
import { SteppedRenderer } from './stepped.js';

/** Bounds the time that one picture takes to draw. */
const MAX_PIXELS = 1536;

/** Shows one pre-rendered picture at a time. What cannot be copied is stepped in place. */
export class FramesRenderer extends SteppedRenderer {
  #box!: Size & Point;
  #canvas = createCanvas(0);
  #stack?: Stack;
  /** The last stack that was ready. It stands in while the next is made, so no frame is blank. */
  #shown?: Stack;
  #degrees = 0;

  override play(motion: Motion, fps = DEFAULT_STACK_FPS): void {
    super.play(motion, fps);
  }

  override dispose(): void {
    super.dispose();
    releaseStack(this.#stack);
    this.#stack = undefined;
    this.#canvas.remove();
  }

  protected prepare(): void {
    const { rotor, face } = this.surface;
    this.#box = measure(rotor);
    if (!face) return;
    const { rpm } = this.current;
    const frames = rpm && frameStack(rpm, this.fps).frames;
    const pixels = clamp(Math.round(measure(face).width * devicePixelRatio), 1, MAX_PIXELS);
    const stack = swapStack(
      this.#stack,
      copyFace(face, pixels),
      pixels,
      frames < MIN_STACK_FRAMES ? 0 : frames,
    );
    if (stack === this.#stack) return;
    this.#stack = stack;
    void stack.ready!.then(() => {
      if (stack !== this.#stack) return;
      this.#shown = stack;
      this.#canvas.width = this.#canvas.height = pixels;
      this.#canvas.remove();
      this.show(this.#degrees);
    });
  }

  protected show(degrees: number): void {
    const { upright, pictures = [] } = this.#shown ?? {};
    this.#degrees = degrees;
    if (!upright) return this.position(0, 0, rotate(degrees));
    // A turn about any pivot is a turn about the centre, and a move of the centre.
    const { width, height, x, y } = this.#box;
    const centre = { x: width / 2 - x, y: height / 2 - y };
    const moved = apply(rotate(degrees), centre);
    this.position(moved.x - centre.x, moved.y - centre.y, identity);
    if (!this.#canvas.parentNode) this.surface.face!.prepend(this.#canvas);
    // Between two pictures, as when paused, the index is not whole and finds none.
    const picture = pictures[modulo(+((degrees * pictures.length) / 360).toFixed(4), pictures.length)];
    drawTurned(this.#canvas, picture ?? upright, picture ? 0 : degrees);
  }
}
