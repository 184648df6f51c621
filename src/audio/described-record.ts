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
import type { Reading } from './records/tags.js';
import { type Track, wholeOf } from './records/track.js';
import { hasLists, type Trial, tryLists } from './records/trial.js';

const keyOf = ({ src, formats, tracks }: DescribedAudio): string =>
  JSON.stringify([
    src,
    tracks?.length ? tracks : 0,
    formats?.map((each) => [each.src, each.type, each.media]),
  ]);

/** The record that a page's markup describes. It goes on when that changes, and till then others may take its place. */
export class DescribedRecord {
  readonly #playback: Playback;
  readonly #reading: () => Reading;
  /** What was last described. Undefined if the next description is to count as new. */
  #last?: { audio: DescribedAudio; key: string };
  #side?: Side;

  constructor(playback: Playback, reading: () => Reading) {
    this.#playback = playback;
    this.#reading = reading;
  }

  get isOn(): boolean {
    const { side } = this.#playback;
    return this.#side ? this.#side.isSameRecordAs(side) : !side;
  }

  /** For our own output. */
  setAudio(audio: DescribedAudio, details: RecordDetails, { autoplay }: { autoplay: boolean }): void {
    if (!this.#isNews(audio)) return;
    const playback = this.#playback;
    const tracks = this.#tracksOf(audio);
    const isRefused = tracks.length > MAX_TRACKS;
    if (!isRefused && this.#keepsCurrentTrack(tracks))
      return playback.send({ type: 'edit', side: playback.side!.revised(tracks) });
    const isListed = !isRefused && !audio.formats && hasLists(tracks);
    this.#side = tracks.length > 0 && !isRefused && !isListed ? new Side(details, tracks) : undefined;
    if (this.#side || playback.side) playback.put(this.#side, { play: autoplay });
    if (isRefused) playback.refuse(TOO_MANY_TRACKS);
    if (isListed) void this.openLists(tracks, details, { play: autoplay });
  }

  /** Puts on what the lists among `tracks` name, unless the page describes something else first. */
  async openLists(
    tracks: readonly Track[],
    details: RecordDetails,
    options: { play: boolean },
  ): Promise<void> {
    const playback = this.#playback;
    const key = this.#last?.key;
    let rpm: number | undefined;
    const trial = tryLists(tracks, details, this.#reading()).then((found): Trial => {
      if (key !== this.#last?.key) return {};
      this.#side = found.side;
      rpm = playback.state.pickedSpeed;
      return found;
    });
    // To the page this record has been on since it set `src`, and a rate that it set then holds.
    if ((await playback.offer(trial, options)) && rpm) playback.send({ type: 'pick-speed', rpm });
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
    if (this.#side && this.isOn) this.#playback.side!.details = details;
  }

  /** If another record has taken its place, the next description puts it back though nothing has changed. */
  reclaim(): void {
    if (!this.isOn) this.forget();
  }

  /** The next description is loaded afresh. */
  forget(): void {
    this.#last = undefined;
    this.#side = undefined;
  }

  #tracksOf(audio: DescribedAudio): Track[] {
    const { formats } = audio;
    if (formats) return [wholeOf({ src: playableOf(audio).src!, formats, duration: NaN })];
    return tracksOf(audio, this.isOn ? this.#playback.side?.listed : []);
  }

  #keepsCurrentTrack(tracks: Track[]): boolean {
    const { side, track, state } = this.#playback;
    if (!side || !track || !this.isOn || side.options.skipsFailures || hasLists(tracks)) return false;
    const index = side.listedIndexOf(state.track);
    return tracks[index]?.source === track.source && tracks[index].start === side.listed[index].start;
  }

  #isNews(audio: DescribedAudio): boolean {
    if (audio === this.#last?.audio) return false;
    const before = this.#last?.key;
    this.#last = { audio, key: keyOf(audio) };
    return this.#last.key !== before;
  }
}
