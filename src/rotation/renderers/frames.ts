import { DEFAULT_STACK_FPS, frameStack, MIN_STACK_FRAMES } from '../../math/frame-stack.js';
import { identity, rotate } from '../../math/matrix.js';
import type { Motion } from '../../math/motion.js';
import type { Surface } from './renderer.js';
import { StackCanvas } from './stack-canvas.js';
import { SteppedRenderer } from './stepped.js';

/** Shows one pre-rendered picture at a time. What cannot be copied, or is not yet, is stepped in place. */
export class FramesRenderer extends SteppedRenderer {
  readonly #canvas?: StackCanvas;
  #degrees = 0;

  constructor(surface: Surface) {
    super(surface);
    this.#canvas = surface.face && new StackCanvas(surface.face);
  }

  override play(motion: Motion, fps = DEFAULT_STACK_FPS): void {
    super.play(motion, fps);
  }

  override dispose(): void {
    super.dispose();
    this.#canvas?.dispose();
  }

  protected override prepare(): void {
    const { rpm } = this.current;
    const frames = rpm === 0 ? 0 : frameStack(rpm, this.fps).frames;
    this.#canvas?.prepare(frames < MIN_STACK_FRAMES ? 0 : frames, () => this.show(this.#degrees));
  }

  protected show(degrees: number): void {
    this.#degrees = degrees;
    const move = this.#canvas?.show(degrees, this.box);
    if (move) this.position(move.x, move.y, identity);
    else this.position(0, 0, rotate(degrees));
  }
}
