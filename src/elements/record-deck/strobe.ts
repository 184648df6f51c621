// The four rows of dots on the platter's rim. Under a lamp that flashes by quartz, each stands still at one pitch.
import { html } from 'lit';
import type { DeckState } from './deck-state.js';

/** From the outside in, in millimetres. */
const ROWS = [
  { pitch: -3.3, radius: 164.3, dot: 1.5 },
  { pitch: 0, radius: 161.4, dot: 2.7 },
  { pitch: 3.3, radius: 158.5, dot: 1.5 },
  { pitch: 6, radius: 156.1, dot: 1.5 },
];
/** In the row for pitch 0: few enough to be two pixels apart on the smallest deck. */
const DOTS = 150;
const MINUTE_MS = 60_000;
const LEAST_RPM = 0.001;

/** They are shapes, because WebKit does not smooth a gradient, and each a picture of its own, for the compositor to turn. */
export const strobeRows = ROWS.map(
  ({ pitch, radius, dot }) =>
    html`<svg class=${pitch ? 'off-pitch' : ''} viewBox="-166 -166 332 332" aria-hidden="true">
      <circle r=${radius} pathLength=${Math.round(DOTS / (1 + pitch / 100))} stroke-width=${dot} />
    </svg>`,
);

/** Moves the rows. At pitch 0 none is animated: the styles show the other three as a blur, which costs nothing. */
export class Strobe {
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
    const shown = `${status === 'playing' && pitch} ${drifts && platterRpm} ${fps}`;
    if (shown === this.#shown) return;
    this.#shown = shown;
    this.#platter.classList.toggle('locked', status === 'playing' && pitch === 0);
    ROWS.forEach((row, index) =>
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
