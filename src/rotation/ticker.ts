import { now } from './clock.js';
import { eachApart } from '../dom/each-apart.js';
import { type OwnWindow, perWindow } from '../dom/own-window.js';

/** Draws for `time`, and returns when it wants to be called again: Infinity for never. */
export type Tick = (time: number) => number;

/** The one timer of everything that script has to step in a window. It runs only while something is due. */
export class Ticker {
  readonly #view: OwnWindow;
  readonly #dueTimes = new Map<Tick, number>();
  #wakesAt = Infinity;
  #timer = 0;
  #frame = 0;

  constructor(view: OwnWindow) {
    this.#view = view;
  }

  schedule(tick: Tick, dueAt: number): void {
    this.#note(tick, dueAt);
    if (dueAt < this.#wakesAt || !this.#dueTimes.size) this.#sleepUntil(dueAt);
  }

  #note(tick: Tick, dueAt: number): void {
    if (dueAt < Infinity) this.#dueTimes.set(tick, dueAt);
    else this.#dueTimes.delete(tick);
  }

  #sleepUntil(time: number): void {
    const view = this.#view;
    view.clearTimeout(this.#timer);
    view.cancelAnimationFrame(this.#frame);
    this.#wakesAt = time;
    const onNextFrame = (): void => {
      this.#frame = view.requestAnimationFrame(() => this.#wake());
    };
    const wait = time - now();
    if (wait <= 0) onNextFrame();
    // Longer waits overflow the timer and would fire at once.
    else if (wait < Infinity) this.#timer = view.setTimeout(onNextFrame, Math.min(wait, 1e9));
  }

  #wake(): void {
    // The frame's time may lie before the timer that asked for it, and then a second frame would be needed.
    const frameTime = now();
    const time = frameTime < this.#wakesAt ? performance.now() : frameTime;
    eachApart(this.#dueTimes, ([tick, dueAt]) => {
      if (dueAt > time) return;
      // First, so that one that throws is not called again.
      this.#dueTimes.set(tick, Infinity);
      this.#note(tick, tick(time));
    });
    let soonest = Infinity;
    for (const dueAt of this.#dueTimes.values()) soonest = Math.min(soonest, dueAt);
    this.#sleepUntil(soonest);
  }
}

export const tickerOf = perWindow((view) => new Ticker(view));
