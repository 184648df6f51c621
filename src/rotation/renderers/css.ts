import type { Matrix } from '../../math/geometry.js';
import { toCss } from '../../math/matrix.js';
import { angleAt, type Motion, settlesAt } from '../../math/motion.js';
import { now } from '../clock.js';
import { Timer } from '../../dom/own-window.js';
import { animateFrom, curveToRest, planRamp, type Timing } from './compositor.js';
import { type MatrixRenderer, type Playing, stillAngle, type Surface } from './renderer.js';
import { stepsOf } from './steps.js';

export const turned = (degrees: number): string => `rotate(${degrees}deg)`;
/** Browsers keep CSS angles in single precision, so whole turns are left out. */
const wholeTurns = (degrees: number): number => degrees - (degrees % 360);

/** So that rounding never leaves it on the last step at the very moment of the next. */
const STEP_LEAD_MS = 0.05;

/** One Web Animation on `transform`, which the compositor runs without script. */
export class CssRenderer implements MatrixRenderer {
  #rotor: HTMLElement;
  #animation?: Animation;
  #playing?: Playing;
  readonly #replan: Timer;

  constructor({ rotor }: Surface) {
    this.#rotor = rotor;
    this.#replan = new Timer(rotor);
  }

  place(matrix: Matrix): void {
    this.#playing = undefined;
    this.#rotor.style.transform = toCss(matrix);
  }

  play(motion: Motion, fps?: number, pose = 0): void {
    if (motion === this.#playing?.motion && fps === this.#playing.fps) return;
    this.#playing = { motion, fps, pose };
    this.#plan(this.#playing);
  }

  dispose(): void {
    this.#playing = undefined;
    this.#stop();
    this.#rotor.style.transform = '';
  }

  #plan(playing: Playing): void {
    const { motion, pose } = playing;
    const time = now();
    const lastShown = this.#animation ? angleAt(motion, time) : motion.rampAngle;
    this.#replan.stop();
    this.#placeAt(stillAngle(motion, pose));
    if (time < settlesAt(motion)) this.#ramp(playing, time);
    else if (motion.rpm) this.#spin(playing, time, lastShown);
    else this.#stop();
  }

  #stop(): void {
    this.#replan.stop();
    this.#animation?.cancel();
    this.#animation = undefined;
  }

  #placeAt(degrees: number): void {
    this.#rotor.style.transform = turned(degrees % 360);
  }

  #spin({ motion, fps, pose }: Playing, time: number, lastShown: number): void {
    const steps = fps ? stepsOf(motion, fps, time) : undefined;
    const turns = steps?.turns ?? 1;
    const duration = (turns * 60000) / Math.abs(motion.rpm);
    const from = steps?.nextAngle ?? angleAt(motion, time);
    let startTime = steps ? steps.nextAt - STEP_LEAD_MS : time;
    if (steps && Math.abs(steps.nextAngle - lastShown) < Math.abs(steps.stepDegrees)) {
      // It is between two steps, and the earlier one would be a move backwards.
      this.#placeAt(lastShown);
      this.#replan.start(startTime - time, () => this.#placeAt(pose));
    } else if (steps) {
      startTime -= duration;
    }
    this.#animate([from, from + turns * 360 * Math.sign(motion.rpm)], startTime, 'linear', {
      duration,
      iterations: Infinity,
      easing: steps ? `steps(${steps.frames})` : 'linear',
      fill: steps ? 'none' : 'backwards',
    });
  }

  #ramp(playing: Playing, time: number): void {
    const { motion, fps } = playing;
    const curve = fps ? undefined : curveToRest(motion, time);
    if (curve)
      return this.#animate(curve.angles, time, curve.easing, { duration: curve.duration, fill: 'backwards' });
    const { angles, duration, replanIn } = planRamp(motion, time, fps);
    this.#animate(angles, time, fps ? 'step-end' : 'linear', { duration, fill: 'backwards' });
    this.#replan.start(replanIn, () => this.#plan(playing));
  }

  #animate(angles: number[], startTime: number, easing: string, timing: Timing): void {
    const base = wholeTurns(angles[0]);
    const transform = angles.map((angle) => turned(angle - base));
    this.#animation = animateFrom(startTime, this.#rotor, { transform, easing }, timing, this.#animation);
  }
}
