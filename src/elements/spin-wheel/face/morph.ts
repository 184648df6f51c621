import type { ReactiveElement } from 'lit';
import { now } from '../../../rotation/clock.js';
import { tickerOf } from '../../../rotation/ticker.js';
import { blend } from '../wedges/blend.js';
import type { Wedges } from '../wedges/wedge.js';

const MORPH_MS = 350;
/** Among more, one wedge is too thin to be seen closing, and each frame would be slow. */
const MOST_WEDGES = 200;

const canMorph = ({ length }: Wedges): boolean => length > 0 && length <= MOST_WEDGES;

/** Opens new wedges and closes old ones, by updating its host on each frame for a moment. */
export class Morph {
  readonly #host: ReactiveElement;
  #from?: Wedges;
  #to: Wedges = [];
  #startedAt = 0;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  /** What to draw now, on the way to `wedges`. */
  towards(wedges: Wedges, { atOnce }: { atOnce: boolean }): Wedges {
    const time = now();
    if (wedges !== this.#to) {
      const shown = this.#shownAt(time);
      this.#from = canMorph(shown) && canMorph(wedges) ? shown : undefined;
      this.#to = wedges;
      this.#startedAt = time;
    }
    if (atOnce || time >= this.#startedAt + MORPH_MS) this.finish();
    if (this.#from) tickerOf(this.#host).schedule(this.#tick, time);
    return this.#shownAt(time);
  }

  finish(): void {
    this.#from = undefined;
  }

  #shownAt(time: number): Wedges {
    const left = 1 - Math.max(0, time - this.#startedAt) / MORPH_MS;
    return this.#from && left > 0 ? blend(this.#from, this.#to, 1 - left ** 3) : this.#to;
  }

  readonly #tick = (): number => {
    this.#host.requestUpdate();
    return Infinity;
  };
}
