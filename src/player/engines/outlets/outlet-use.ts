import { browser } from '../browsers/browser.js';
import type { Outlet, OutletUser } from './outlet.js';

/** The last sound has yet to reach the speakers, and the next may come soon. */
const LINGER_MS = 1000;

export interface OutletListener extends OutletUser {
  /** The outlet would not start. */
  onRefused?(): void;
  /** It has been given up, for whatever reason. */
  onReleased?(): void;
}

/** Keeps an outlet running while it is needed, and a moment longer. */
export class OutletUse {
  readonly #listener: OutletListener;
  #use?: OutletUser & { outlet: Outlet; stopFeeding?(): void };
  #timer?: number;

  constructor(listener: OutletListener) {
    this.#listener = listener;
  }

  /** Call it inside the gesture, if there is one. */
  keep(outlet: Outlet): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (outlet === this.#use?.outlet) return;
    this.#release();
    // Either way it is released, so that the next use asks again.
    const onSuspended = (): void => {
      this.#release();
      this.#listener.onSuspended();
    };
    const use = { outlet, onSuspended, stopFeeding: browser().keepFed?.(outlet) };
    this.#use = use;
    void outlet.acquire(use).then((isRunning) => {
      if (isRunning || use !== this.#use) return;
      this.#release();
      this.#listener.onRefused?.();
    });
  }

  letGo(): void {
    if (this.#use) this.#timer ??= setTimeout(() => this.#release(), LINGER_MS);
  }

  #release(): void {
    const use = this.#use;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#use = undefined;
    if (!use) return;
    use.stopFeeding?.();
    use.outlet.release(use);
    this.#listener.onReleased?.();
  }
}
