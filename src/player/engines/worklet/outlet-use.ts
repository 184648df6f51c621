import type { Outlet } from '../outlets/outlet.js';
import { dropsSilence } from '../quirks.js';

/** The last sound has yet to reach the speakers, and the next may come soon. */
const LINGER_MS = 1000;

/** Not silence, but so small that adding it changes no sample of the music. */
const UNHEARD_LEVEL = 1e-20;

/** Fills the output's buffer while the worklet and its first samples are on their way. */
function startFilling({ context, destination }: Outlet): AudioScheduledSourceNode {
  const filler = new ConstantSourceNode(context, { offset: UNHEARD_LEVEL });
  filler.connect(destination);
  filler.start();
  return filler;
}

/** Keeps an outlet running while it is needed, and a moment longer. */
export class OutletUse {
  readonly #onRefused: () => void;
  readonly #onReleased: () => void;
  #outlet?: Outlet;
  #filler?: AudioScheduledSourceNode;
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
    this.#release();
    this.#outlet = outlet;
    if (dropsSilence()) this.#filler = startFilling(outlet);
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
    this.#filler?.stop();
    this.#filler = undefined;
    this.#outlet?.release();
    this.#outlet = undefined;
    this.#timer = undefined;
  }
}
