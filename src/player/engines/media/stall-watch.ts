import { hasDataToPlay, hasTheRest, STARVED_MS, STUCK_MS } from '../quirks.js';

/** `stuck` has data and does not play it. `starved` has had none for too long. */
export type Stall = 'stuck' | 'starved';

const LOOK_EVERY_MS = 1000;

/** Notices when a media element that should be playing has stood still, with no sign of life. */
export class StallWatch {
  /** The page's, if the element sounds there. Chromium holds the element up for as long as that is suspended. */
  context?: AudioContext;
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

  #wait(stillMs: number): void {
    const { currentTime } = this.#media;
    this.stop();
    this.#timer = setTimeout(() => this.#check(currentTime, stillMs + LOOK_EVERY_MS), LOOK_EVERY_MS);
  }

  #check(earlierTime: number, stillMs: number): void {
    const media = this.#media;
    if (media.paused) return;
    const isHeldUp = this.context && this.context.state !== 'running';
    // It may have stopped where it has moved to, as after a seek, and no event would say so.
    if (isHeldUp || media.currentTime !== earlierTime) return this.restart();
    const hasData = hasDataToPlay(media, false) || hasTheRest(media);
    if (stillMs < (hasData ? STUCK_MS : STARVED_MS)) this.#wait(stillMs);
    else this.#onStall(hasData ? 'stuck' : 'starved');
  }
}
