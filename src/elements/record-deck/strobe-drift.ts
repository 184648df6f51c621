// A lazy part: at pitch 0 nothing on the rim is animated.
import type { DeckState } from './deck-state.js';
import { STROBE_ROWS } from './strobe-rows.js';

const MINUTE_MS = 60_000;
const LEAST_RPM = 0.001;

/** Turns each row as it would seem to turn under the lamp. */
export class StrobeDrift {
  readonly #platter: Element;
  readonly #drifts: (Animation | undefined)[] = [];
  #shown = '';

  constructor(platter: Element) {
    this.#platter = platter;
  }

  follow(
    { record, status, rate, pitch }: DeckState,
    { fps, holdsStill }: { fps?: number; holdsStill: boolean },
  ): void {
    const platterRpm = record && status === 'playing' ? record.rpm * Math.max(0, rate) : 0;
    const drifts = pitch !== 0 && !holdsStill;
    const shown = `${pitch} ${drifts && platterRpm} ${fps}`;
    if (shown === this.#shown) return;
    this.#shown = shown;
    STROBE_ROWS.forEach((row, index) =>
      this.#turnRow(index, drifts ? (platterRpm * (pitch - row.pitch)) / (100 + pitch) : 0, fps),
    );
  }

  /** A paused animation would still keep its layer, so a row that stands is only given its angle. */
  #turnRow(index: number, rpm: number, fps?: number): void {
    const picture = this.#platter.children[index] as SVGElement;
    if (this.#drifts[index]) picture.style.rotate = getComputedStyle(picture).rotate;
    this.#drifts[index]?.cancel();
    this.#drifts[index] = undefined;
    if (Math.abs(rpm) < LEAST_RPM) return;
    const from = parseFloat(picture.style.rotate) || 0;
    const duration = MINUTE_MS / Math.abs(rpm);
    const easing = fps ? `steps(${Math.ceil((fps * duration) / 1000)})` : 'linear';
    this.#drifts[index] = picture.animate(
      { rotate: [`${from}deg`, `${from + 360 * Math.sign(rpm)}deg`] },
      { duration, easing, iterations: Infinity },
    );
  }
}
