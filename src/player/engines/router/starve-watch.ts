import type { Snapshot } from '../transport.js';
import type { Clock } from './parts.js';

/** Every browser retries a dead connection for half a minute, or for ever, and says nothing. We wait this long. */
const PATIENCE_MS = 16_000;

const isAsItWas = (before: Snapshot | undefined, now: Snapshot): boolean =>
  now.isStarved && now.load === before?.load && now.arrivals === before.arrivals && now.time === before.time;

/** Notices when what should be playing has had no data, and has not moved, for too long. */
export class StarveWatch {
  readonly #clock: Clock;
  readonly #read: () => Snapshot;
  readonly #onStarved: () => void;
  #since?: Snapshot;
  #stopTimer?: () => void;

  constructor(clock: Clock, read: () => Snapshot, onStarved: () => void) {
    this.#clock = clock;
    this.#read = read;
    this.#onStarved = onStarved;
  }

  look(now: Snapshot): void {
    if (isAsItWas(this.#since, now)) return;
    this.stop();
    if (!now.isStarved) return;
    this.#since = now;
    this.#stopTimer = this.#clock.after(PATIENCE_MS, () => {
      const later = this.#read();
      if (isAsItWas(now, later)) this.#onStarved();
      else this.look(later);
    });
  }

  stop(): void {
    this.#stopTimer?.();
    this.#since = undefined;
  }
}
