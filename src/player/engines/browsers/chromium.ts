import { NETWORK_ERROR } from '../../tracks/faults.js';
import type { WithTracks } from '../element/media.js';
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
  #asked?: number;

  override get snapshot(): Omit<Snapshot, 'load'> {
    const seen = super.snapshot;
    if (this.#asked === undefined) return seen;
    const { duration } = seen;
    const time = Math.min(this.#asked, duration);
    return { ...seen, time, atEnd: restsAtEnd({ paused: this.media.paused, currentTime: time, duration }) };
  }

  override seek(seconds: number): void {
    this.#asked = undefined;
    super.seek(seconds);
  }

  override reset(): void {
    super.reset();
    this.#asked = undefined;
  }

  protected override get error(): number | undefined {
    return this.#hasFailedNearEnd ? undefined : super.error;
  }

  protected override hear(type: string): void {
    const { currentTime, paused } = this.media;
    if (type === 'error' && this.#hasFailedNearEnd) {
      this.#asked ??= currentTime;
      return this.reopenAt(currentTime - SET_BACK_SECONDS);
    }
    const hasMoved = type === 'seeking' || (type === 'timeupdate' && !paused);
    if (hasMoved && !this.isReopening) this.#asked = undefined;
    super.hear(type);
  }

  get #hasFailedNearEnd(): boolean {
    const { error, seeking, duration, currentTime } = this.media;
    const isNearEnd = currentTime > SET_BACK_SECONDS && duration - currentTime < LAST_SECONDS;
    return error?.code === NETWORK_ERROR && seeking && isNearEnd;
  }
}

/** It lists an element's tracks only in a stream. */
export function streamsOnlyVideo(media: WithTracks): boolean {
  try {
    const tracks = media.captureStream!().getTracks();
    for (const track of tracks) track.stop();
    return tracks.length > 0 && tracks.every(({ kind }) => kind === 'video');
  } catch {
    // It is from another origin, without CORS.
    return false;
  }
}
