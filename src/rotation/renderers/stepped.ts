import type { Matrix, Point, Size } from '../../math/geometry.js';
import { compose, toCss, translate } from '../../math/matrix.js';
import { angleAt, hold, type Motion, settlesAt } from '../../math/motion.js';
import { now } from '../clock.js';
import { measure } from '../../dom/measure.js';
import { watchSize } from '../../dom/watch-size.js';
import type { Renderer, Surface } from './renderer.js';
import { stepsOf } from './steps.js';
import { type Ticker, tickerOf } from '../ticker.js';

/** The timing of the renderers that draw by script. Each picture is picked from the clock, so a late tick skips. */
export abstract class SteppedRenderer implements Renderer {
  protected readonly surface: Surface;
  protected current: Motion = hold(0);
  /** The rotor's size and pivot. */
  protected box!: Size & Point;
  protected fps?: number;
  readonly #ticker: Ticker;
  #stopWatching: () => void;

  constructor(surface: Surface) {
    this.surface = surface;
    this.#ticker = tickerOf(surface.rotor);
    this.#stopWatching = watchSize(surface.rotor, () => this.refresh());
  }

  /** Readies whatever `show` needs, after any change. */
  protected prepare?(): void;
  protected abstract show(degrees: number): void;

  play(motion: Motion, fps?: number): void {
    this.current = motion;
    this.fps = fps;
    this.refresh();
  }

  dispose(): void {
    this.#stopWatching();
    this.#ticker.schedule(this.#tick, Infinity);
    const { style } = this.surface.rotor;
    style.transform = '';
    style.left = '';
    style.top = '';
  }

  /** Layout snaps to whole pixels, which would shake the picture, so the transform carries the fractions. */
  protected position(left: number, top: number, matrix: Matrix): void {
    const { style } = this.surface.rotor;
    style.left = `${Math.trunc(left)}px`;
    style.top = `${Math.trunc(top)}px`;
    style.transform = toCss(compose(translate(left % 1, top % 1), matrix));
  }

  /** Draws the true angle, so that a change never moves the picture back to the last step. */
  protected refresh(): void {
    this.box = measure(this.surface.rotor);
    this.prepare?.();
    this.#ticker.schedule(this.#tick, this.#tick(now(), { exact: true }));
  }

  #tick = (time: number, { exact = false } = {}): number => {
    const { current: motion, fps } = this;
    const ramping = time < settlesAt(motion);
    const spinning = !ramping && motion.rpm !== 0;
    if (spinning && fps) {
      const steps = stepsOf(motion, fps, time);
      this.show(exact ? angleAt(motion, time) : steps.nextAngle - steps.stepDegrees);
      return steps.nextAt;
    }
    this.show(angleAt(motion, time));
    if (!ramping && !spinning) return Infinity;
    return fps ? time + 1000 / fps : time;
  };
}
