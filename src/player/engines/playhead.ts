import { canReach, hasDataToPlay, mustPutOffSeeks, safeSeekTime, tellsDuration } from './quirks.js';
import type { Media } from './media.js';

/** Where a media element is and whether it is moving, which its own properties do not always tell. */
export class Playhead {
  readonly #media: Media;
  /** A seek that waits for the source's metadata. */
  #wanted?: number;
  #reached = 0;
  #justAdvanced = false;

  constructor(media: Media) {
    this.#media = media;
  }

  get time(): number {
    return this.#wanted ?? this.#media.currentTime;
  }

  /** The last position that was played or sought, short of the end. */
  get reached(): number {
    return this.#reached;
  }

  get moving(): boolean {
    const { paused, seeking, error } = this.#media;
    return !paused && !seeking && !error && hasDataToPlay(this.#media, this.#justAdvanced);
  }

  /** Whether the last that was heard of the position is that it had moved on. */
  get justAdvanced(): boolean {
    return this.#justAdvanced;
  }

  seek(seconds: number): void {
    const media = this.#media;
    const putOff = mustPutOffSeeks(media) && seconds > 0 && seconds < Infinity;
    this.#wanted = putOff ? seconds : undefined;
    if (!putOff && canReach(media, seconds)) media.currentTime = safeSeekTime(media, seconds);
  }

  /** For a new source. */
  forgetSeek(): void {
    this.#wanted = undefined;
  }

  onMediaEvent(type: string): void {
    const media = this.#media;
    // Someone else's element may fire nothing but `timeupdate`.
    if ((tellsDuration(type) || type === 'timeupdate') && this.#wanted !== undefined) this.seek(this.#wanted);
    if (type === 'timeupdate' || type === 'waiting' || type === 'seeking') {
      this.#justAdvanced = type === 'timeupdate' && media.currentTime > this.#reached;
      if (type === 'seeking' || !media.ended) this.#reached = media.currentTime;
    }
  }
}
