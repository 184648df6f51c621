import { type DrawnSize, watchSize } from '../../dom/watch-size.js';
import { Timer } from '../../dom/own-window.js';
import { frameFor } from '../../math/film-strip.js';
import { angleAt, DEGREES_PER_MS, hold, type Motion, settlesAt } from '../../math/motion.js';
import { now } from '../clock.js';
import { animateFrom, planRamp, type Timing } from './compositor.js';
import { FrameSheet } from './frame-sheet.js';
import { type Film, type Playing, type Renderer, stillAngle, type Surface } from './renderer.js';
import { stepsOf } from './steps.js';

const countTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Shows a film strip's frame for the angle. At rest it draws that one alone; in motion the compositor steps through a sheet of all. */
export class FilmRenderer implements Renderer {
  readonly #rotor: HTMLElement;
  readonly #film: Film;
  readonly #replan: Timer;
  readonly #stopWatching: () => void;
  #playing: Playing = { motion: hold(0), pose: 0 };
  /** Undefined until it is known, and while there is none. Measuring it here would take a layout for each element. */
  #box?: DrawnSize;
  #still?: FrameSheet;
  #all?: FrameSheet;
  #animation?: Animation;

  constructor({ rotor, film }: Surface) {
    this.#rotor = rotor;
    this.#film = film!;
    this.#replan = new Timer(rotor);
    this.#stopWatching = watchSize(rotor, (box) => this.#onResize(box));
  }

  play(motion: Motion, fps?: number, pose = 0): void {
    this.#playing = { motion, fps, pose };
    this.#plan();
  }

  dispose(): void {
    this.#stop();
    this.#stopWatching();
    this.#dropSheets();
  }

  #plan(): void {
    const { motion, fps } = this.#playing;
    const time = now();
    this.#stop();
    if (!this.#box) return;
    if (time < settlesAt(motion)) this.#ramp(motion, time, fps);
    else if (motion.rpm) this.#spin(motion, time, fps);
    else this.#rest(motion.rampAngle);
  }

  #stop(): void {
    this.#replan.stop();
    this.#animation?.cancel();
  }

  #dropSheets(): void {
    this.#still?.dispose();
    this.#all?.dispose();
    this.#still = undefined;
    this.#all = undefined;
  }

  #onResize(box: DrawnSize): void {
    if (JSON.stringify(box) === JSON.stringify(this.#box)) return;
    this.#box = box.width > 0 && box.height > 0 ? box : undefined;
    this.#dropSheets();
    this.#plan();
  }

  #indexAt(degrees: number): number {
    return frameFor(degrees, this.#film.count, this.#film.findSpan());
  }

  #show(sheet: FrameSheet, other: FrameSheet | undefined): void {
    if (sheet.canvas.parentNode) return;
    other?.canvas.remove();
    this.#rotor.append(sheet.canvas);
  }

  #rest(degrees: number): void {
    this.#still ??= new FrameSheet(this.#film, 1, this.#box!);
    this.#still.put(0, this.#indexAt(degrees));
    this.#show(this.#still, this.#all);
  }

  #ramp(motion: Motion, time: number, fps?: number): void {
    const { angles, duration, replanIn } = planRamp(motion, time, fps);
    this.#animate(angles, time, { duration });
    this.#replan.start(replanIn, () => this.#plan());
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

  #animate(angles: number[], startTime: number, timing: Timing): void {
    this.#all ??= new FrameSheet(this.#film, this.#film.count, this.#box!);
    const sheet = this.#all;
    const placeFor = (angle: number): string => {
      const index = this.#indexAt(angle);
      sheet.put(index, index);
      return sheet.transformFor(index);
    };
    const transform = angles.map(placeFor);
    sheet.canvas.style.transform = placeFor(stillAngle(this.#playing.motion, this.#playing.pose));
    this.#show(sheet, this.#still);
    this.#animation = animateFrom(
      startTime,
      sheet.canvas,
      { transform, easing: 'step-end' },
      { ...timing, fill: 'backwards' },
    );
  }
}
