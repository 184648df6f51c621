import type { Matrix } from '../../math/geometry.js';
import { toCss } from '../../math/matrix.js';
import { angleAt, type Motion, settlesAt } from '../../math/motion.js';
import { now } from '../clock.js';
import { Timer } from '../../dom/own-window.js';
import { animateFrom, planRamp } from './compositor.js';
import type { MatrixRenderer, Surface } from './renderer.js';
import { stepsOf } from './steps.js';

export const turned = (degrees: number): string => `rotate(${degrees}deg)`;
/** Browsers keep CSS angles in single precision, so whole turns are left out. */
const wholeTurns = (degrees: number): number => degrees - (degrees % 360);

/** One Web Animation on `transform`, which the compositor runs without script. */
export class CssRenderer implements MatrixRenderer {
  #rotor: HTMLElement;
  #animation?: Animation;
  readonly #replan: Timer;

  constructor({ rotor }: Surface) {
    this.#rotor = rotor;
    this.#replan = new Timer(rotor);
  }

  place(matrix: Matrix): void {
    this.#rotor.style.transform = toCss(matrix);
  }

  play(motion: Motion, fps?: number): void {
    const time = now();
    const angle = angleAt(motion, time);
    this.dispose();
    this.#rotor.style.transform = turned(angle % 360);
    if (time < settlesAt(motion)) this.#ramp(motion, time, fps);
    else if (motion.rpm) this.#spin(motion, time, fps);
  }

  dispose(): void {
    this.#replan.stop();
    this.#animation?.cancel();
    this.#animation = undefined;
    this.#rotor.style.transform = '';
  }

  #spin(motion: Motion, time: number, fps?: number): void {
    const steps = fps ? stepsOf(motion, fps, time) : undefined;
    const turns = steps?.turns ?? 1;
    const from = (steps?.nextAngle ?? angleAt(motion, time)) % 360;
    this.#animate([from, from + turns * 360 * Math.sign(motion.rpm)], steps?.nextAt ?? time, 'linear', {
      duration: (turns * 60000) / Math.abs(motion.rpm),
      iterations: Infinity,
      easing: steps ? `steps(${steps.frames})` : 'linear',
    });
  }

  #ramp(motion: Motion, time: number, fps?: number): void {
    const { angles, duration, replanIn } = planRamp(motion, time, fps);
    const base = wholeTurns(angles[0]);
    this.#animate(
      angles.map((angle) => angle - base),
      time,
      fps ? 'step-end' : 'linear',
      { duration, fill: 'forwards' },
    );
    this.#replan.start(replanIn, () => this.play(motion, fps));
  }

  #animate(angles: number[], startTime: number, easing: string, timing: KeyframeAnimationOptions): void {
    this.#animation = animateFrom(startTime, this.#rotor, { transform: angles.map(turned), easing }, timing);
  }
}
