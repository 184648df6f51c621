import { hasDataToPlay, hasTheRest, STARVED_MS, STUCK_MS } from '../quirks.js';

/** `stuck` has data and does not play it. `starved` has had none for too long. */
export type Stall = 'stuck' | 'starved';

/** Notices when a media element that should be playing has given no sign of life. */
export class StallWatch {
  readonly #media: HTMLMediaElement;
  readonly #onStall: (stall: Stall) => void;
  #timer?: number;

  constructor(media: HTMLMediaElement, onStall: (stall: Stall) => void) {
    this.#media = media;
    this.#onStall = onStall;
  }

  /** Call it at each sign of life. */
  restart(): void {
    this.#wait(0);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #wait(waitedMs: number): void {
    const { currentTime } = this.#media;
    this.stop();
    this.#timer = setTimeout(() => this.#check(currentTime, waitedMs + STUCK_MS), STUCK_MS);
  }

  #check(earlierTime: number, waitedMs: number): void {
    const media = this.#media;
    if (media.paused) return;
    if (hasDataToPlay(media, false) || hasTheRest(media)) {
      if (media.currentTime === earlierTime) this.#onStall('stuck');
    } else if (waitedMs < STARVED_MS) {
      this.#wait(waitedMs);
    } else {
      this.#onStall('starved');
    }
  }
}
