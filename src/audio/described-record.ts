import type { Playback } from './playback/playback.js';
import {
  type DescribedAudio,
  MAX_TRACKS,
  playableOf,
  type RecordDetails,
  tracksOf,
} from './records/description.js';
import { TOO_MANY_TRACKS } from './records/faults.js';
import { Side } from './records/side.js';
import { type Track, wholeOf } from './records/track.js';

const keyOf = ({ src, formats, tracks }: DescribedAudio): string =>
  JSON.stringify([
    src,
    tracks?.length ? tracks : 0,
    formats?.map((each) => [each.src, each.type, each.media]),
  ]);

/** The record that a page's markup describes. It goes on when that changes, and till then others may take its place. */
export class DescribedRecord {
  readonly #playback: Playback;
  /** What was last described. Undefined if the next description is to count as new. */
  #last?: { audio: DescribedAudio; key: string };
  #side?: Side;

  constructor(playback: Playback) {
    this.#playback = playback;
  }

  get #isOn(): boolean {
    return this.#side === this.#playback.side;
  }

  /** For our own output. */
  setAudio(audio: DescribedAudio, details: RecordDetails, { autoplay }: { autoplay: boolean }): void {
    if (!this.#isNews(audio)) return;
    const playback = this.#playback;
    const tracks = this.#tracksOf(audio);
    const isRefused = tracks.length > MAX_TRACKS;
    const side = tracks.length > 0 && !isRefused ? new Side(details, tracks) : undefined;
    const keepsCurrentTrack = tracks[playback.state.track]?.source === playback.track?.source;
    this.#side = side;
    if (side && keepsCurrentTrack) playback.send({ type: 'edit', side });
    else if (side || playback.side) playback.put(side, { play: autoplay });
    if (isRefused) playback.refuse(TOO_MANY_TRACKS);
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

  /** The next description is loaded afresh. */
  forget(): void {
    this.#last = undefined;
    this.#side = undefined;
  }

  #tracksOf(audio: DescribedAudio): Track[] {
    const { formats } = audio;
    if (formats) return [wholeOf({ src: playableOf(audio).src!, formats, duration: NaN })];
    return tracksOf(audio, this.#isOn ? this.#playback.side?.tracks : []);
  }

  #isNews(audio: DescribedAudio): boolean {
    if (audio === this.#last?.audio) return false;
    const before = this.#last?.key;
    this.#last = { audio, key: keyOf(audio) };
    return this.#last.key !== before;
  }
}
