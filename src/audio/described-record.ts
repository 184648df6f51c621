import type { Playback } from './playback/playback.js';
import { type RecordDescription, type RecordDetails, tracksOf } from './records/description.js';
import { Side } from './records/side.js';

/** The record that a page's markup describes. It goes on when that changes, and till then others may take its place. */
export class DescribedRecord {
  readonly #playback: Playback;
  /** The audio that was last described, as text. Undefined if the next description is to count as new. */
  #audioKey?: string;
  #side?: Side;

  constructor(playback: Playback) {
    this.#playback = playback;
  }

  get #isOn(): boolean {
    return this.#side === this.#playback.side;
  }

  /** For our own output. */
  setAudio(audio: RecordDescription, details: RecordDetails, { autoplay }: { autoplay: boolean }): void {
    if (!this.#isNews(audio)) return;
    const playback = this.#playback;
    const tracks = tracksOf(audio, this.#isOn ? playback.side?.tracks : []);
    const side = tracks.length > 0 ? new Side(details, tracks) : undefined;
    const keepsCurrentTrack = tracks[playback.state.track]?.source === playback.track?.source;
    this.#side = side;
    if (side && keepsCurrentTrack) playback.send({ type: 'edit', side });
    else if (side || playback.side) playback.put(side, { play: autoplay });
  }

  /** For someone else's output, which has `src` in it already. */
  setFollowedSrc(src: string, details: RecordDetails): void {
    const playback = this.#playback;
    // Its source also changes when we go to another track.
    if (!this.#isNews({ src }) || src === playback.track?.source.src) return;
    this.#side = src ? new Side(details, tracksOf({ src })) : undefined;
    if (this.#side || playback.side) playback.send({ type: 'adopt', side: this.#side });
  }

  /** A new label or cover does not disturb the sound. */
  setDetails(details: RecordDetails): void {
    if (this.#side) this.#side.details = details;
  }

  /** If another record has taken its place, the next description puts it back though nothing has changed. */
  reclaim(): void {
    if (!this.#isOn) this.forget();
  }

  forget(): void {
    this.#audioKey = undefined;
  }

  #isNews(audio: RecordDescription): boolean {
    const key = JSON.stringify(audio);
    const changed = key !== this.#audioKey;
    this.#audioKey = key;
    return changed;
  }
}
