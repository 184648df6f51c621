import { MAX_TRACKS } from '../formats/limits.js';
import { sleep } from '../sleep.js';
import type { Candidate } from '../tracks/candidate.js';
import { type DescribedAudio, playableOf, type RecordDetails, tracksOf } from '../tracks/description.js';
import { TOO_MANY_TRACKS } from '../tracks/faults.js';
import { hasLists, openLists } from '../tracks/open-record.js';
import type { ReadOptions } from '../tracks/read-options.js';
import { Side, type SideOptions } from '../tracks/side.js';
import { isSameTrack, type Track, wholeOf } from '../tracks/track.js';
import type { Playback } from './playback/playback.js';

export interface DescribedRecordOwner {
  details(): RecordDetails;
  readOptions(): ReadOptions;
  pickSpeed(rpm: number): void;
  /** Another record is about to go on. */
  onNewRecord(): void;
}

const keyOf = ({ src, formats, tracks }: DescribedAudio): string =>
  JSON.stringify([
    src || 0,
    tracks?.length ? tracks : 0,
    formats?.map((each) => [each.src, each.type, each.media]),
  ]);

/** The record that a page's markup describes. It goes on when that changes, and till then others may take its place. */
export class DescribedRecord {
  readonly #playback: Playback;
  readonly #owner: DescribedRecordOwner;
  /** What was last described. Undefined if the next description is to count as new. */
  #last?: { audio: DescribedAudio; key: string } = { audio: {}, key: keyOf({}) };
  /** Its tracks, with any lists among them unopened. */
  #linked: readonly Track[] = [];
  #side?: Side;

  constructor(playback: Playback, owner: DescribedRecordOwner) {
    this.#playback = playback;
    this.#owner = owner;
  }

  get isOn(): boolean {
    const { side } = this.#playback;
    return this.#side ? this.#side.isSameRecordAs(side) : !side;
  }

  /** For an engine that plays what we give it. */
  setAudio(audio: DescribedAudio): void {
    if (!this.#isNews(audio)) return;
    const before = this.#linked;
    const tracks = this.#tracksOf(audio);
    const isOfLinks = !!audio.tracks?.length;
    this.#linked = tracks;
    if (tracks.length > MAX_TRACKS) return this.#replace(audio, tracks);
    if (hasLists(tracks)) {
      if (isOfLinks && this.#mayKeepCurrentTrack(before, tracks)) void this.#editLists(audio, tracks);
      else this.#replace(audio, tracks);
      return;
    }
    // A `src` that names one track of the list before it is another record.
    const mayBeEdit = isOfLinks || !hasLists(before);
    if (mayBeEdit && this.#keepsCurrentTrack(tracks)) this.#edit(tracks, {});
    else this.#replace(audio, tracks);
  }

  /** Puts on what the lists among `tracks` name, unless the page describes something else first. */
  async openLists(tracks: readonly Track[], options: { play: boolean }): Promise<void> {
    const playback = this.#playback;
    let rpm: number | undefined;
    const candidate = this.#readLists(tracks).finally(() => {
      rpm = playback.state.pickedSpeed;
    });
    // To the page this record has been on since it set `src`, and a rate that it set then holds.
    if ((await playback.offer(candidate, options)) && rpm) this.#owner.pickSpeed(rpm);
  }

  /** For a followed engine, which has `src` in it already. */
  setFollowedSrc(src: string): void {
    const playback = this.#playback;
    // Its source also changes when we go to another track.
    if (!this.#isNews({ src }) || src === playback.track?.source.src) return;
    const tracks = tracksOf({ src }, this.#owner.readOptions().absoluteUrl);
    this.#side = src ? new Side(this.#owner.details(), tracks) : undefined;
    if (this.#side || playback.side) playback.send({ type: 'adopt', side: this.#side });
  }

  /** A new label or cover does not disturb the sound. */
  updateDetails(): void {
    if (this.#side && this.isOn) this.#playback.side!.details = this.#owner.details();
  }

  /** The next description is loaded afresh. */
  forget(): void {
    this.#last = undefined;
    this.#linked = [];
    this.#side = undefined;
  }

  #replace(audio: DescribedAudio, tracks: Track[]): void {
    const playback = this.#playback;
    const isRefused = tracks.length > MAX_TRACKS;
    const isListed = !isRefused && !audio.formats && hasLists(tracks);
    const isPlain = tracks.length > 0 && !isRefused && !isListed;
    if (isPlain || isListed) this.#owner.onNewRecord();
    this.#side = isPlain ? new Side(this.#owner.details(), tracks) : undefined;
    if (this.#side || playback.side || playback.state.offer) playback.put(this.#side, { play: false });
    if (isRefused) playback.refuse(TOO_MANY_TRACKS);
    if (isListed) void this.openLists(tracks, { play: false });
  }

  #edit(tracks: readonly Track[], { artist, skipsFailures, settle }: SideOptions): void {
    const side = this.#playback.side!.revised(tracks, { artist, skipsFailures, settle });
    this.#playback.send({ type: 'edit', side });
  }

  /** The current track plays on while the lists are read. */
  async #editLists(audio: DescribedAudio, tracks: Track[]): Promise<void> {
    const key = this.#last?.key;
    const known = this.#playback.side!.listed;
    const { side, fault } = await openLists(tracks, this.#owner.details(), this.#owner.readOptions(), known);
    if (key !== this.#last?.key || !this.isOn) return;
    if (!side || !this.#keepsCurrentTrack(side.listed)) return this.#replace(audio, tracks);
    this.#edit(side.listed, side.options);
    if (fault) this.#playback.note(fault);
  }

  async #readLists(tracks: readonly Track[]): Promise<Candidate> {
    const key = this.#last?.key;
    // Like a media element, it leaves the page the rest of this task to set `crossorigin` and the like.
    await sleep(0);
    if (key !== this.#last?.key) return {};
    const found = await openLists(tracks, this.#owner.details(), this.#owner.readOptions());
    if (key !== this.#last?.key) return {};
    if (found.side) found.side.details = this.#owner.details();
    this.#side = found.side;
    return found;
  }

  #tracksOf(audio: DescribedAudio): Track[] {
    const { formats } = audio;
    const { probe, absoluteUrl } = this.#owner.readOptions();
    if (formats) return [wholeOf({ src: playableOf(audio, probe.canPlayType).src!, formats, duration: NaN })];
    return tracksOf(
      audio,
      absoluteUrl,
      this.isOn ? [...this.#linked, ...(this.#playback.side?.listed ?? [])] : [],
    );
  }

  /** Whether its own link has stayed, or if it has none, any list that it could be from. */
  #mayKeepCurrentTrack(before: readonly Track[], tracks: Track[]): boolean {
    const { track, stopped, position } = this.#playback;
    if (!track || !this.isOn || (stopped && position === 0)) return false;
    const own = before.filter(({ source }) => source === track.source);
    const links = own.length > 0 ? own : before.filter((link) => hasLists([link]));
    return links.some(({ source }) => tracks.some((each) => each.source === source));
  }

  #keepsCurrentTrack(tracks: readonly Track[]): boolean {
    const { side, track, state, stopped, position } = this.#playback;
    if (!side || !track || !this.isOn) return false;
    const index = side.listedIndexOf(state.track);
    const isSame = (other?: Track): boolean => isSameTrack(side.listed[index], other);
    // One that has not begun is to start with whatever is first.
    return stopped && position === 0 ? isSame(tracks[index]) : tracks.some(isSame);
  }

  #isNews(audio: DescribedAudio): boolean {
    if (audio === this.#last?.audio) return false;
    const before = this.#last?.key;
    this.#last = { audio, key: keyOf(audio) };
    return this.#last.key !== before;
  }
}
