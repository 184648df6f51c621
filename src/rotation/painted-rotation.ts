import type { ReactiveController, ReactiveElement } from 'lit';
import { angleAt, hold, type Motion, rpmAt, settlesAt } from '../math/motion.js';
import { now } from './clock.js';
import type { Rotation } from './rotation.js';
import { type Ticker, tickerOf } from './ticker.js';
import { VisibilityController } from './visibility.js';

type Host = ReactiveElement & { fps?: number };

/**
 * For a drawing that is more than a turn, such as an arc with a number. Script paints all of it for one angle at a time,
 * so that its parts agree. It is for motions that come to rest, and out of sight it shows only where.
 */
export class PaintedRotation implements Rotation, ReactiveController {
  readonly #host: Host;
  readonly #paint: (degrees: number, isAtRest: boolean) => void;
  readonly #visibility: VisibilityController;
  #motion = hold(0);
  /** From the first render on, while it is on a page. */
  #ticker?: Ticker;

  constructor(host: Host, paint: (degrees: number, isAtRest: boolean) => void) {
    this.#host = host;
    this.#paint = paint;
    this.#visibility = new VisibilityController(host, () => this.#draw());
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
    const isAtRest = time >= settlesAt(motion) || this.#visibility.visible === false;
    this.#paint(isAtRest ? motion.rampAngle : angleAt(motion, time), isAtRest);
    if (isAtRest) return Infinity;
    return fps ? Math.min(time + 1000 / fps, settlesAt(motion)) : time;
  };
}
