import { NETWORK_ERROR } from '../../tracks/faults.js';
import { READY_STATES } from '../element/media.js';
import { restsAtEnd, WatchedMedia } from '../element/watched-media.js';
import type { Snapshot } from '../transport.js';

/** Longer than a usual FLAC frame. */
const SET_BACK_SECONDS = 0.5;
/** As long as two of the longest. */
const LAST_SECONDS = 3;

/**
 * Chromium fails a seek into the last frame but one of a FLAC file, as a network error. This loads the file again and seeks
 * to a little earlier. Until it plays from there, it gives the place that was asked for.
 */
export class ChromiumMedia extends WatchedMedia {
  #retry?: { asked: number; duration: number; isLoading: boolean };

  override get snapshot(): Omit<Snapshot, 'load'> {
    const seen = super.snapshot;
    if (!this.#retry) return seen;
    const { asked, duration, isLoading } = this.#retry;
    return {
      ...seen,
      ...(isLoading && { readyState: READY_STATES.HAVE_METADATA, seeking: true }),
      time: asked,
      duration,
      atEnd: restsAtEnd({ paused: this.media.paused, currentTime: asked, duration }),
    };
  }

  override seek(seconds: number): void {
    const retry = this.#retry;
    this.#retry = retry?.isLoading ? { ...retry, asked: Math.min(seconds, retry.duration) } : undefined;
    super.seek(seconds);
  }

  override reset(): void {
    super.reset();
    this.#retry = undefined;
  }

  protected override get error(): number | undefined {
    return this.#hasFailedNearEnd ? undefined : super.error;
  }

  protected override hear(type: string): void {
    const retry = this.#retry;
    if (type === 'error' && this.#hasFailedNearEnd) return this.#tryEarlier();
    if (retry?.isLoading) {
      if (type === 'emptied') return;
      retry.isLoading = type !== 'seeked';
    } else if (type === 'seeking' || (type === 'timeupdate' && !this.media.paused)) {
      this.#retry = undefined;
    }
    super.hear(type);
  }

  get #hasFailedNearEnd(): boolean {
    const { error, seeking, duration, currentTime } = this.media;
    const isNearEnd = currentTime > SET_BACK_SECONDS && duration - currentTime < LAST_SECONDS;
    return error?.code === NETWORK_ERROR && seeking && isNearEnd;
  }

  #tryEarlier(): void {
    const { media } = this;
    const { paused, currentTime, duration } = media;
    const asked = this.#retry?.asked ?? currentTime;
    media.load();
    if (!paused) this.play();
    this.#retry = { asked, duration, isLoading: true };
    super.seek(currentTime - SET_BACK_SECONDS);
  }
}
