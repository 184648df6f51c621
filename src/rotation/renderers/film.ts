import { measure, pixelRatio, watchSize } from '../../dom/measure.js';
import { Timer } from '../../dom/own-window.js';
import { frameFor } from '../../math/film-strip.js';
import { angleAt, DEGREES_PER_MS, hold, type Motion, settlesAt } from '../../math/motion.js';
import { now } from '../clock.js';
import { animateFrom, planRamp } from './compositor.js';
import { FrameSheet, type Viewport } from './frame-sheet.js';
import type { Film, Renderer, Surface } from './renderer.js';
import { stepsOf } from './steps.js';

const countTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Shows a film strip's frame for the angle. At rest it draws that one alone; in motion the compositor steps through a sheet of all. */
export class FilmRenderer implements Renderer {
  readonly #rotor: HTMLElement;
  readonly #film: Film;
  readonly #replan: Timer;
  readonly #stopWatching: () => void;
  #playing: { motion: Motion; fps?: number } = { motion: hold(0) };
  /** What has been drawn for the present size. */
  #drawn?: { viewport: Viewport; all?: FrameSheet; still?: { index: number; sheet: FrameSheet } };
  #canvas?: HTMLCanvasElement;
  #animation?: Animation;

  constructor({ rotor, film }: Surface) {
    this.#rotor = rotor;
    this.#film = film!;
    this.#replan = new Timer(rotor);
    this.#stopWatching = watchSize(rotor, () => this.#onResize());
  }

  play(motion: Motion, fps?: number): void {
    const time = now();
    this.#playing = { motion, fps };
    this.#stop();
    this.#drawn ??= { viewport: this.#measure() };
    const { viewport } = this.#drawn;
    if (!viewport.width || !viewport.height) return;
    if (time < settlesAt(motion)) this.#ramp(motion, time, fps);
    else if (motion.rpm) this.#spin(motion, time, fps);
    else this.#rest(motion.rampAngle);
  }

  dispose(): void {
    this.#stop();
    this.#stopWatching();
    this.#canvas?.remove();
  }

  #stop(): void {
    this.#replan.stop();
    this.#animation?.cancel();
  }

  #measure(): Viewport {
    const { width, height } = measure(this.#rotor);
    return { width, height, ratio: pixelRatio(this.#rotor) };
  }

  #onResize(): void {
    const viewport = this.#measure();
    if (JSON.stringify(viewport) === JSON.stringify(this.#drawn?.viewport)) return;
    this.#drawn = { viewport };
    this.play(this.#playing.motion, this.#playing.fps);
  }

  #indexAt(degrees: number): number {
    return frameFor(degrees, this.#film.count, this.#film.findSpan());
  }

  #show({ canvas }: FrameSheet): void {
    if (canvas === this.#canvas) return;
    this.#canvas?.remove();
    this.#canvas = this.#rotor.appendChild(canvas);
  }

  #rest(degrees: number): void {
    const drawn = this.#drawn!;
    const index = this.#indexAt(degrees);
    if (drawn.still?.index !== index)
      drawn.still = { index, sheet: new FrameSheet(this.#film, [index], drawn.viewport) };
    this.#show(drawn.still.sheet);
  }

  #ramp(motion: Motion, time: number, fps?: number): void {
    const { angles, duration, replanIn } = planRamp(motion, time, fps);
    this.#animate(angles, time, { duration, fill: 'forwards' });
    this.#replan.start(replanIn, () => this.play(motion, fps));
  }

  /** It steps where the frames change, or as `fps` says if that is less often. */
  #spin(motion: Motion, time: number, fps?: number): void {
    const { count } = this.#film;
    const degreesPerMs = motion.rpm * DEGREES_PER_MS;
    const repeat = (first: number, step: number, steps: number, startTime: number): void =>
      this.#animate(
        countTo(steps + 1).map((index) => first + index * step),
        startTime,
        {
          duration: (steps * step) / degreesPerMs,
          iterations: Infinity,
        },
      );
    const limited = fps ? stepsOf(motion, fps, time) : undefined;
    if (limited && limited.frames < count * limited.turns) {
      const { nextAngle, nextAt, stepDegrees, frames } = limited;
      return repeat(nextAngle - stepDegrees, stepDegrees, frames, nextAt - stepDegrees / degreesPerMs);
    }
    const step = (360 / count) * Math.sign(motion.rpm);
    const angle = angleAt(motion, time);
    const nearest = Math.round(angle / step) * step;
    repeat(nearest, step, count, time - (angle - nearest + step / 2) / degreesPerMs);
  }

  #animate(angles: number[], startTime: number, timing: KeyframeAnimationOptions): void {
    const drawn = this.#drawn!;
    drawn.all ??= new FrameSheet(this.#film, countTo(this.#film.count), drawn.viewport);
    const sheet = drawn.all;
    const transform = angles.map((angle) => sheet.transformFor(this.#indexAt(angle)));
    this.#show(sheet);
    // For printing, which may leave animations out.
    sheet.canvas.style.transform = transform[0];
    this.#animation = animateFrom(startTime, sheet.canvas, { transform, easing: 'step-end' }, timing);
  }
}
