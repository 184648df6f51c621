import type { Outlet } from '../outlets/outlet.js';

/** The last sound has yet to reach the speakers, and the next may come soon. */
const LINGER_MS = 1000;

/** Keeps an outlet running while it is needed, and a moment longer. */
export class OutletUse {
  readonly #onRefused: () => void;
  readonly #onReleased: () => void;
  #outlet?: Outlet;
  #timer?: number;

  constructor({ onRefused, onReleased }: { onRefused(): void; onReleased(): void }) {
    this.#onRefused = onRefused;
    this.#onReleased = onReleased;
  }

  /** Call it inside the gesture, if there is one. */
  keep(outlet: Outlet): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (outlet === this.#outlet) return;
    this.#outlet?.release();
    this.#outlet = outlet;
    void outlet.acquire().then((isRunning) => {
      if (isRunning || outlet !== this.#outlet) return;
      // So that the next use asks again.
      this.#release();
      this.#onRefused();
    });
  }

  letGo(): void {
    if (!this.#outlet) return;
    this.#timer ??= setTimeout(() => {
      this.#release();
      this.#onReleased();
    }, LINGER_MS);
  }

  #release(): void {
    clearTimeout(this.#timer);
    this.#outlet?.release();
    this.#outlet = undefined;
    this.#timer = undefined;
  }
}
