import { decompose } from '../../math/decompose.js';
import { turned } from '../../rotation/renderers/css.js';
import type { DeckState } from './deck-state.js';
import { STROBE_ROWS } from './strobe-rows.js';

const LEAST_RPM = 0.001;
/** A drift is slow, and each of its steps draws the whole platter again. */
const MOST_FPS = 30;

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
    { fps = MOST_FPS, holdsStill }: { fps?: number; holdsStill: boolean },
  ): void {
    const platterRpm = record && status === 'playing' ? record.rpm * Math.max(0, rate) : 0;
    const drifts = pitch !== 0 && !holdsStill && this.#platter.isConnected;
    const shown = `${pitch} ${drifts && platterRpm} ${fps}`;
    if (shown === this.#shown) return;
    this.#shown = shown;
    STROBE_ROWS.forEach((row, index) =>
      this.#turnRow(
        index,
        drifts ? (platterRpm * (pitch - row.pitch)) / (100 + pitch) : 0,
        Math.min(fps, MOST_FPS),
      ),
    );
  }

  /** Its animations run by the clock of the document that they began in, which the platter may be leaving. */
  stop(): void {
    this.#shown = '';
    this.#drifts.splice(0).forEach((drift) => drift?.cancel());
  }

  /** A paused animation would still keep its layer, so a row that stands is only given its angle. */
  #turnRow(index: number, rpm: number, fps: number): void {
    const picture = this.#platter.children[index] as HTMLElement;
    const from = decompose(new DOMMatrix(getComputedStyle(picture).transform)).rotation;
    picture.style.transform = turned(from);
    this.#drifts[index]?.cancel();
    this.#drifts[index] = undefined;
    if (!picture.classList.toggle('drifting', Math.abs(rpm) >= LEAST_RPM)) return;
    // A whole number of steps, so that all rows take theirs together.
    const steps = Math.ceil((fps * 60) / Math.abs(rpm));
    this.#drifts[index] = picture.animate(
      { transform: [turned(from), turned(from + 360 * Math.sign(rpm))] },
      { duration: (1000 * steps) / fps, easing: `steps(${steps})`, iterations: Infinity },
    );
  }
}
