import type { ReactiveController, ReactiveElement } from 'lit';
import { angleAt, DEGREES_PER_MS, hold, type Motion, rpmAt, settlesAt } from '../math/motion.js';
import { modulo } from '../math/numbers.js';
import { now } from './clock.js';
import { stillAngle } from './renderers/renderer.js';
import type { Rotation } from './rotation.js';
import { type Ticker, tickerOf } from './ticker.js';
import { VisibilityController } from './visibility.js';

type Host = ReactiveElement & { fps?: number };

/**
 * For a drawing that is more than a turn, such as an arc with a number. Script paints all of it for one angle at a time,
 * so that its parts agree. Out of sight it paints once: where it will rest, if it will.
 */
export class PaintedRotation implements Rotation, ReactiveController {
  /** If the drawing is the same for all the angles nearest to a multiple of this, a steady turn is painted only as that changes. */
  stepDegrees = 0;
  readonly visibility: VisibilityController;
  readonly #host: Host;
  readonly #paint: (degrees: number, isAtRest: boolean) => void;
  #motion = hold(0);
  /** From the first render on, while it is on a page. */
  #ticker?: Ticker;

  constructor(host: Host, paint: (degrees: number, isAtRest: boolean) => void) {
    this.#host = host;
    this.#paint = paint;
    this.visibility = new VisibilityController(host, () => this.#draw());
    host.addController(this);
  }

  get motion(): Motion {
    return this.#motion;
  }

  set motion(motion: Motion) {
    this.#motion = motion;
    if (!this.#host.isUpdatePending) this.#draw();
  }

  get angle(): number {
    return angleAt(this.#motion, now());
  }

  get rpm(): number {
    return rpmAt(this.#motion, now());
  }

  hostUpdated(): void {
    if (this.#host.isConnected) this.#ticker ??= tickerOf(this.#host);
    this.#draw();
  }

  hostDisconnected(): void {
    this.#ticker?.schedule(this.#tick, Infinity);
    this.#ticker = undefined;
  }

  #draw(): void {
    this.#ticker?.schedule(this.#tick, this.#tick(now()));
  }

  readonly #tick = (time: number): number => {
    const motion = this.#motion;
    const { fps } = this.#host;
    const isSteady = time >= settlesAt(motion);
    const isAtRest = (isSteady && motion.rpm === 0) || this.visibility.visible === false;
    const degrees = angleAt(motion, time);
    this.#paint(isAtRest ? stillAngle(motion, degrees) : degrees, isAtRest);
    if (isAtRest) return Infinity;
    const soonest = fps ? time + 1000 / fps : time;
    return isSteady
      ? Math.max(soonest, time + this.#msToNextStep(degrees))
      : Math.min(soonest, settlesAt(motion));
  };

  #msToNextStep(degrees: number): number {
    const step = this.stepDegrees;
    const { rpm } = this.#motion;
    return step && modulo(step / 2 - degrees * Math.sign(rpm), step) / Math.abs(rpm * DEGREES_PER_MS);
  }
}
