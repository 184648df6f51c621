import type { Media } from './media.js';

/** `timeupdate` comes about four times a second, and starts the timer in good time. */
const NOTICE_MS = 600;

/** Rings as a media element passes a position, which its own events tell up to a quarter of a second late. */
export class Alarm {
  /** In seconds. */
  position?: number;
  readonly #media: Media;
  readonly #ring: () => void;
  #timer?: number;

  constructor(media: Media, ring: () => void) {
    this.#media = media;
    this.#ring = ring;
  }

  /** Call it when the element has moved. */
  wind(): void {
    clearTimeout(this.#timer);
    const ms = this.#msLeft;
    if (ms > 0 && ms < NOTICE_MS && !this.#media.paused)
      this.#timer = setTimeout(() => (this.#msLeft > 0 ? this.wind() : this.#ring()), ms);
  }

  get #msLeft(): number {
    const { currentTime, playbackRate } = this.#media;
    return (1000 * ((this.position ?? Infinity) - currentTime)) / playbackRate;
  }
}
