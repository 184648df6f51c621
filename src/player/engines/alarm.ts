import type { Media } from './media.js';

/** `timeupdate` comes about four times a second, and starts the timer in good time. */
const NOTICE_MS = 600;

type Moving = Pick<Media, 'currentTime' | 'playbackRate' | 'paused'>;

/** Rings as a media element passes a position, which its own events tell up to a quarter of a second late. */
export class Alarm {
  /** In seconds. */
  position?: number;
  readonly #read: () => Moving;
  readonly #ring: () => void;
  #timer?: number;

  constructor(read: () => Moving, ring: () => void) {
    this.#read = read;
    this.#ring = ring;
  }

  /** Call it when the element has moved. */
  wind(): void {
    clearTimeout(this.#timer);
    const ms = this.#msLeft;
    if (ms > 0 && ms < NOTICE_MS && !this.#read().paused)
      this.#timer = setTimeout(() => (this.#msLeft > 0 ? this.wind() : this.#ring()), ms);
  }

  get #msLeft(): number {
    const { currentTime, playbackRate } = this.#read();
    return (1000 * ((this.position ?? Infinity) - currentTime)) / playbackRate;
  }
}
