import { browser } from '../browsers/browser.js';
import type { Wanted } from '../wanted.js';
import { Glide } from './glide.js';

const STEP_MS = 50;

interface Ramp {
  from: number;
  to: number;
  /** The rate that takes the motor its whole time to reach or lose. */
  fullRate: number;
  onDone?(): void;
}

/** Brings a media element to a rate, by a ramp where that is clean and otherwise at once. */
export class Motor {
  readonly #media: HTMLMediaElement;
  readonly #setRate: (rate: number) => void;
  readonly #glide: Glide;

  constructor(media: HTMLMediaElement, setRate: (rate: number) => void) {
    this.#media = media;
    this.#setRate = setRate;
    this.#glide = new Glide(media);
  }

  get isRamping(): boolean {
    return this.#glide.active;
  }

  start(wanted: Wanted): void {
    const { paused, playbackRate } = this.#media;
    const { rate, motion } = wanted;
    const rateNow = paused ? 0 : playbackRate;
    this.#ramp(wanted, { from: motion === 'at-speed' ? rate : rateNow, to: rate, fullRate: rate });
  }

  changeRate(wanted: Wanted): void {
    this.#ramp(wanted, {
      from: this.#media.playbackRate,
      to: wanted.rate,
      fullRate: Math.max(1, wanted.rate),
    });
  }

  brake(wanted: Wanted, onDone: () => void): void {
    if (!canRamp(wanted) || wanted.spinDown === 0) return onDone();
    this.#ramp(wanted, { from: this.#media.playbackRate, to: 0, fullRate: wanted.rate, onDone });
  }

  stopRamp(): void {
    this.#glide.stop();
  }

  #ramp(wanted: Wanted, { from, to, fullRate, onDone }: Ramp): void {
    const fullMs = to > from ? wanted.spinUp : wanted.spinDown;
    const durationMs = canRamp(wanted) ? fullMs * Math.min(1, Math.abs(to - from) / fullRate) : 0;
    this.#glide.start({ from, to, durationMs, stepMs: STEP_MS, onStep: this.#setRate, onDone });
  }
}

/** A ramp that keeps its pitch is only a stammer. */
const canRamp = ({ preservesPitch }: Wanted): boolean => browser().rampsCleanly && !preservesPitch;
