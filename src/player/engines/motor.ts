import { PLATTER_START_MS } from '../../math/motor.js';
import { mediaRampsCleanly, msBetweenRateChanges, playableRate } from './quirks.js';
import { Glide } from './glide.js';
import type { Media } from './media.js';

const STEP_MS = 50;

export interface Ramp {
  from: number;
  to: number;
  /** The rate that takes the motor its whole time to reach or lose. */
  fullRate: number;
  onDone?(): void;
}

/** In milliseconds, between rest and full speed. */
export interface MotorTimes {
  spinUp: number;
  spinDown: number;
}

/** Sets a media element's rate, at once or by a ramp. */
export class Motor {
  times: MotorTimes = { spinUp: PLATTER_START_MS, spinDown: PLATTER_START_MS };
  readonly #media: Media;
  readonly #glide: Glide;
  #changedAt = -Infinity;
  #putOffChange?: number;

  /** `element` is the one that `media` stands for. */
  constructor(media: Media, element: Element) {
    this.#media = media;
    this.#glide = new Glide(element);
  }

  get msSinceChange(): number {
    return performance.now() - this.#changedAt;
  }

  get ramping(): boolean {
    return this.#glide.active;
  }

  /** Where a ramp would not be clean, it is there at once. */
  ramp({ from, to, fullRate, onDone }: Ramp): void {
    const fullMs = to > from ? this.times.spinUp : this.times.spinDown;
    this.#glide.start({
      from,
      to,
      durationMs: mediaRampsCleanly() ? fullMs * Math.min(1, Math.abs(to - from) / fullRate) : 0,
      stepMs: STEP_MS,
      onStep: (rate) => this.setRate(rate),
      onDone,
    });
  }

  stopRamp(): void {
    this.#glide.stop();
    clearTimeout(this.#putOffChange);
  }

  setRate(wanted: number): void {
    const media = this.#media;
    const rate = playableRate(wanted);
    clearTimeout(this.#putOffChange);
    if (rate === media.playbackRate) return;
    const waitMs = this.#changedAt + msBetweenRateChanges(media) - performance.now();
    if (waitMs > 0) {
      this.#putOffChange = setTimeout(() => this.setRate(wanted), waitMs);
      return;
    }
    this.#changedAt = performance.now();
    media.playbackRate = rate;
    // A new source starts from this one.
    media.defaultPlaybackRate = rate;
  }
}
