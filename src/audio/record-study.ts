// A lazy part: nothing here is wanted until a track has loaded.
import type { Playback } from './playback/playback.js';
import { measureSource } from './records/measure.js';
import { hasAnEnd } from './records/request.js';
import type { Side } from './records/side.js';
import { Survey } from './records/survey.js';
import { loadTags, type Reading, wantsTags } from './records/tags.js';
import type { Source } from './records/track.js';

export { tryOut } from './records/check.js';

export interface StudyHost {
  reading(): Reading;
  /** More is known of the record. */
  onNews(): void;
  /** The current track's length is known, though the media element does not have it. */
  onLength(): void;
}

/** Finds out about the record that is on, behind playback: its lengths, tags and chapters, and what will not play. */
export class RecordStudy {
  readonly #playback: Playback;
  readonly #host: StudyHost;
  readonly #survey = new Survey({ onNews: () => this.#onNews(), onDone: () => this.#settle() });
  /** Aborted while the player is off the page that it has been on. */
  #presence = new AbortController();
  /** Aborted when the source changes, since reading it takes connections that the next one needs. */
  #onSource = new AbortController();
  #source?: Source;
  #scanning?: Source;
  #settled?: Side;

  constructor(playback: Playback, host: StudyHost) {
    this.#playback = playback;
    this.#host = host;
  }

  /** For when the current track has loaded, or the record or the setting of `chapters` has changed since. */
  start(): void {
    const { side, track, output } = this.#playback;
    if (!side || !track || !output.duration) return;
    if (this.#presence.signal.aborted) this.#presence = new AbortController();
    this.onTrackChange();
    side.options.chapters = this.#host.reading().chapters;
    this.#revise(side.revised());
    if (output.live && output.can.beRead) void this.#findEnd(track.source);
    else this.#readOn();
  }

  onTrackChange(): void {
    const source = this.#playback.track?.source;
    if (source !== this.#source) this.#leaveSource();
    this.#source = source;
    this.#survey.giveWayTo(source);
  }

  /** Until the next `start`. */
  leavePage(): void {
    this.#presence.abort();
    this.#leaveSource();
    this.#survey.stop();
  }

  #leaveSource(): void {
    this.#onSource.abort();
    this.#onSource = new AbortController();
    this.#scanning = undefined;
  }

  /** For a source that the browser calls endless. Only a true stream is. */
  async #findEnd(source: Source): Promise<void> {
    const { output } = this.#playback;
    const { signal } = this.#onSource;
    const isFile = await hasAnEnd(source, output.crossOrigin);
    if (signal.aborted || source === this.#scanning) return;
    if (!isFile) {
      source.duration = Infinity;
    } else if (output.duration < Infinity) {
      source.duration = output.duration;
    } else if (!source.duration) {
      this.#scanning = source;
      await measureSource(source, { crossOrigin: output.crossOrigin, signal });
      if (signal.aborted) return;
      source.duration ||= Infinity;
      this.#host.onLength();
    }
    this.#host.onNews();
    this.#readOn();
  }

  #readOn(): void {
    const { side, track, output } = this.#playback;
    if (!side || !track) return;
    const reading = this.#host.reading();
    // The first track's tags name the whole record.
    const { signal } = track.source === side.tracks[0].source ? this.#presence : this.#onSource;
    if (!output.can.beRead) return this.#survey.start(side, { ...reading, chapters: false });
    if (wantsTags(side, track))
      void loadTags(track.source, { ...reading, signal }).then(() => this.#onNews());
    this.#survey.start(side, reading);
  }

  #onNews(): void {
    const { side } = this.#playback;
    if (side) this.#revise(side.revised());
    this.#host.onNews();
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
