import type { Media } from '../element/media.js';

type Activity = 'running' | 'stopped';

/** After this long the element's own word counts again. */
const PATIENCE_MS = 3000;

/** A start or a stop that an element has yet to answer, as one that passes it on to a frame does only later. */
export class PendingCommand {
  /** What the element has been told to be, while it may not be that yet. */
  activity?: Activity;
  readonly #media: Media;
  readonly #onGivenUp: () => void;
  #timer?: number;

  constructor(media: Media, onGivenUp: () => void) {
    this.#media = media;
    this.#onGivenUp = onGivenUp;
  }

  /** Call it just after the element was told. */
  expect(activity: Activity): void {
    // An answer to the command before may be on its way, whatever the element says now.
    const overtakesAnother = this.activity !== undefined;
    this.forget();
    if (!overtakesAnother && this.#is(activity)) return;
    this.activity = activity;
    this.#timer = setTimeout(() => this.giveUpOn(activity), PATIENCE_MS);
  }

  /** Call it at the element's `play` and `pause`. */
  onAnswer(): void {
    if (!this.activity || this.#is(this.activity)) this.forget();
    // It has answered the command before, and may have ignored the last, which then seemed to ask for nothing new.
    else if (this.activity === 'stopped') this.#media.pause();
    else this.#media.play().catch(() => {});
  }

  giveUpOn(activity: Activity): void {
    if (activity !== this.activity) return;
    this.forget();
    this.#onGivenUp();
  }

  forget(): void {
    clearTimeout(this.#timer);
    this.activity = undefined;
  }

  #is(activity: Activity): boolean {
    return this.#media.paused === (activity === 'stopped');
  }
}
