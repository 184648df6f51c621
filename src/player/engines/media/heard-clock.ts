import { secondsBehindClock } from '../quirks.js';

/** Where a media element's sound is, which changes of rate can part from its `currentTime`. */
export class HeardClock {
  readonly #media: HTMLMediaElement;
  /** What it started with after the last load or seek, which bring the two together. */
  #firstRate?: number;

  constructor(media: HTMLMediaElement) {
    this.#media = media;
    for (const type of ['seeking', 'emptied'])
      media.addEventListener(type, () => {
        this.#firstRate = undefined;
      });
    for (const type of ['seeked', 'playing'])
      media.addEventListener(type, () => {
        if (!media.paused) this.#firstRate ??= media.playbackRate;
      });
  }

  read(): number {
    const { currentTime, playbackRate } = this.#media;
    return currentTime - secondsBehindClock(playbackRate - (this.#firstRate ?? playbackRate));
  }
}
