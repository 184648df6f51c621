import type { Playback } from './playback/playback.js';
import { NETWORK_STATES } from '../engines/element/media.js';
import { isLive } from '../tracks/track.js';
import { hasAnEnd } from '../formats/request.js';
import type { Side } from '../tracks/side.js';
import { SourceQueue } from '../tracks/source-queue.js';
import { loadTags, wantsTags } from '../tracks/load-tags.js';
import type { ReadOptions } from '../tracks/read-options.js';
import type { Source } from '../formats/source.js';

export interface ScannerOwner {
  readOptions(): ReadOptions;
  pageLoaded(): Promise<unknown>;
  /** More is known of the record. */
  onNews(): void;
  /** The current track's length is known, though the media element does not have it. */
  onLength(): void;
}

/** Finds out about the record that is on, behind playback: its lengths, tags and chapters, and what will not play. */
export class RecordScanner {
  readonly #playback: Playback;
  readonly #owner: ScannerOwner;
  readonly #queue = new SourceQueue({
    mayBegin: () => this.#owner.pageLoaded(),
    onNews: () => this.#onNews(),
    onDone: () => this.#settle(),
  });
  /** Aborted while the player is off the page that it has been on. */
  #presence = new AbortController();
  /** Aborted when the source changes, since reading it takes connections that the next one needs. */
  #onSource = new AbortController();
  #source?: Source;
  #measuring?: Source;
  #settled?: Side;

  constructor(playback: Playback, owner: ScannerOwner) {
    this.#playback = playback;
    this.#owner = owner;
  }

  /** For when the current track has loaded, or the record, `chapters` or `tracklist` has changed since. */
  scan(): void {
    const { track, engine } = this.#playback;
    const { duration, live, networkState } = engine.status;
    if (!track || !duration) return;
    track.source.failure = undefined;
    // What the browser calls endless may be a file, which has yet to be found out.
    // And Firefox gives a stream that is rejoined a length at first.
    const isInDoubt = live
      ? engine.can.beRead
      : isLive(track) && networkState === NETWORK_STATES.NETWORK_LOADING;
    if (!isInDoubt) track.source.duration = live ? Infinity : duration;
    this.#owner.onNews();
    // The rest sends requests, and this may be the middle of one.
    queueMicrotask(() => this.#start());
  }

  onTrackChange(): void {
    const source = this.#playback.track?.source;
    if (source !== this.#source) this.#leaveSource();
    this.#source = source;
    this.#queue.giveWayTo(source);
  }

  /** For a player that has left the page. */
  suspend(): void {
    this.#presence.abort();
    this.#leaveSource();
    this.#queue.stop();
  }

  /** Takes up what it was finding out. */
  resume(): void {
    if (!this.#presence.signal.aborted) return;
    this.#presence = new AbortController();
    this.scan();
  }

  #start(): void {
    const { side, track, engine } = this.#playback;
    if (!side || !track || !engine.status.duration || this.#presence.signal.aborted) return;
    this.onTrackChange();
    side.options.chapters = this.#owner.readOptions().chapters;
    this.#revise(side.revised());
    if (engine.status.live && engine.can.beRead) void this.#findEnd(track.source);
    else this.#readOn();
  }

  #leaveSource(): void {
    this.#onSource.abort();
    this.#onSource = new AbortController();
    this.#measuring = undefined;
  }

  /** For a source that the browser calls endless. Only a true stream is. */
  async #findEnd(source: Source): Promise<void> {
    const { engine } = this.#playback;
    const { signal } = this.#onSource;
    const isFile = await hasAnEnd(source, engine.status.crossOrigin);
    if (signal.aborted || source === this.#measuring) return;
    if (!isFile) {
      source.duration = Infinity;
    } else if (engine.status.duration < Infinity) {
      source.duration = engine.status.duration;
    } else if (!source.duration) {
      this.#measuring = source;
      await engine.probe.measure(source, { crossOrigin: engine.status.crossOrigin, signal });
      if (signal.aborted) return;
      source.duration ||= Infinity;
      this.#owner.onLength();
    }
    this.#owner.onNews();
    this.#readOn();
  }

  #readOn(): void {
    const { side, track, engine } = this.#playback;
    if (!side || !track) return;
    const options = this.#owner.readOptions();
    // The first track's tags name the whole record.
    const { signal } = track.source === side.tracks[0].source ? this.#presence : this.#onSource;
    if (!engine.can.beRead) return this.#queue.start(side, { ...options, chapters: false });
    if (wantsTags(side, track)) void this.#readTags(side, track.source, { ...options, signal });
    this.#queue.start(side, options);
  }

  /** They may be a reason to read those of the other tracks, and the header a reason to convert this one. */
  async #readTags(before: Side, source: Source, options: ReadOptions): Promise<void> {
    const { kind } = source;
    await loadTags(source, options);
    const { side, track, engine } = this.#playback;
    const needsConverting = source.kind !== kind && source === track?.source && !engine.followed;
    if (needsConverting) this.#playback.send({ type: 'reload' });
    this.#onNews();
    if (side?.isSameRecordAs(before) && !this.#presence.signal.aborted)
      this.#queue.start(side, this.#owner.readOptions());
  }

  #onNews(): void {
    const { side } = this.#playback;
    if (side) this.#revise(side.revised());
    this.#owner.onNews();
    void this.#checkCover();
  }

  async #checkCover(): Promise<void> {
    const { side, state } = this.#playback;
    if (await side?.checkCover(state.track, this.#owner.readOptions().isImage)) this.#owner.onNews();
  }

  async #settle(): Promise<void> {
    const { side } = this.#playback;
    if (!side?.options.settle || side.isSameRecordAs(this.#settled)) return;
    this.#settled = side;
    const { listed, fault } = await side.options.settle();
    const latest = this.#playback.side;
    if (!latest?.isSameRecordAs(side)) return;
    if (listed?.some(({ source }) => source === this.#playback.track?.source))
      this.#revise(latest.revised(listed));
    if (fault) this.#playback.note(fault);
  }

  #revise(side: Side): void {
    const { tracks } = this.#playback.side!;
    const isSame =
      tracks.length === side.tracks.length &&
      tracks.every(({ source }, index) => source === side.tracks[index].source);
    if (!isSame) this.#playback.send({ type: 'edit', side });
  }
}
