import { clamp } from '../../math/numbers.js';
import { albumMatesOf, checkCover, coverOf } from './covers.js';
import { creditsOf } from './credits.js';
import type { RecordDetails, RecordInfo } from './description.js';
import { MAX_TRACKS } from '../formats/limits.js';
import type { Fault } from './faults.js';
import { ObjectUrls } from './object-urls.js';
import { chaptersOf, isRange, isSameTrack, lengthOf, titleOf, titleOfSource, type Track } from './track.js';
import type { Source } from '../formats/source.js';

/** A track's index, and seconds into that track. */
export interface Place {
  readonly track: number;
  readonly time: number;
}

/** What is known of a side once all its sources have been tried. */
export interface Settled {
  listed?: Track[];
  fault?: Fault;
}

export interface SideOptions {
  readonly urls?: ObjectUrls;
  /** Who a list says that the record is by. The page's word comes before it. */
  readonly artist?: string;
  /** Whether a file's chapters are tracks. A change counts from the next revision. */
  chapters?: boolean;
  /** Whether it goes on past a track that will not play, as a folder or a playlist does. */
  readonly skipsFailures?: boolean;
  settle?(): Promise<Settled>;
}

/** One side of a record: at least one track, in order. */
export class Side {
  /** What the page said. Tags fill the gaps. */
  details: RecordDetails;
  /** The tracks before any are split into chapters. */
  readonly listed: readonly Track[];
  readonly tracks: readonly Track[];
  readonly options: SideOptions & { urls: ObjectUrls };

  constructor(details: RecordDetails, listed: readonly Track[], options: SideOptions = {}) {
    this.details = details;
    this.listed = listed;
    this.options = { urls: new ObjectUrls(), ...options };
    const split = options.chapters ? listed.flatMap(chaptersOf) : listed;
    // A cue sheet may go on past the end of a file that was cut short.
    const present = split.filter(({ start, source }) => start === 0 || !(start >= source.duration));
    this.tracks = present.length > 0 && present.length <= MAX_TRACKS ? present : listed;
  }

  /** The same record, with other tracks or options. */
  revised(listed = this.listed, options: SideOptions = {}): Side {
    return new Side(this.details, listed, { ...this.options, ...options });
  }

  isSameRecordAs(other: Side | undefined): boolean {
    return this.options.urls === other?.options.urls;
  }

  get isAlbum(): boolean {
    return this.tracks.length > 1;
  }

  /** Who the page or a list says that it is by. */
  get givenArtist(): string {
    return this.details.artist || this.options.artist || '';
  }

  get discarded(): boolean {
    return this.options.urls.revoked;
  }

  /** The seconds into the side at which each track starts, and last its end. An unknown length counts as the average. */
  get starts(): number[] {
    const lengths = this.tracks.map((track) => (track.source.failure ? 0 : lengthOf(track)));
    const known = lengths.filter(Number.isFinite);
    const average = known.length > 0 ? known.reduce((sum, length) => sum + length) / known.length : 0;
    const starts = [0];
    for (const length of lengths) starts.push(starts.at(-1)! + (Number.isFinite(length) ? length : average));
    return starts;
  }

  /** The place that is `position` seconds into the side, or the nearest to it. */
  placeAt(position: number): Place {
    const { starts } = this;
    const lastBegun = this.tracks.findLastIndex((_, index) => starts[index] <= position);
    const track = Math.max(0, lastBegun);
    return { track, time: clamp(position, starts[track], starts[track + 1]) - starts[track] };
  }

  /** The same place, with a time past either end of its track counted into the next. It stops at one of unknown length. */
  carryOver({ track, time }: Place): Place {
    const [before, own, after] = [-1, 0, 1]
      .map((step) => this.tracks[track + step])
      .map((each) => (each ? lengthOf(each) : NaN));
    if (time < 0 && Number.isFinite(before)) return this.carryOver({ track: track - 1, time: time + before });
    if (time > own && Number.isFinite(after)) return this.carryOver({ track: track + 1, time: time - own });
    return { track, time };
  }

  /** The index in `listed` of a track, or of the file that it is a chapter of. */
  listedIndexOf(index: number): number {
    const track = this.tracks[index];
    const own = this.listed.indexOf(track);
    return own >= 0 ? own : this.listed.findIndex((each) => each.source === track.source && !isRange(each));
  }

  /** The index here of a track of an earlier revision. One that is there twice keeps its index, or else its turn. */
  counterpartOf(earlier: Side, index: number): number | undefined {
    const [before, now] = [earlier, this].map(({ tracks }) =>
      tracks.flatMap((track, at) => (isSameTrack(earlier.tracks[index], track) ? at : [])),
    );
    return now.includes(index) ? index : (now.at(before.indexOf(index)) ?? now.at(-1));
  }

  /** The place that is `seconds` into a source; in the track `preferred`, if several have it. */
  placeIn(source: Source, seconds: number, preferred = 0): Place | undefined {
    const covers = (track?: Track): boolean =>
      track?.source === source && seconds >= track.start && seconds < (track.end ?? Infinity);
    const track = covers(this.tracks[preferred]) ? preferred : this.tracks.findIndex(covers);
    return track < 0 ? undefined : { track, time: seconds - this.tracks[track].start };
  }

  /** As it is while the track `current` is on. `untitled` names a track by its number, from 1, where nothing else does. */
  describe(current: number, untitled: (number: number) => string): RecordInfo {
    const { details } = this;
    const image = coverOf(this.tracks[current], this.listed);
    const credits = creditsOf(this.tracks, this.givenArtist);
    const tracks = this.tracks.map((track, index) => ({
      src: track.link ?? track.source.src,
      title: titleOf(track) || (this.isAlbum ? '' : titleOfSource(track.source)) || untitled(index + 1),
      duration: lengthOf(track),
      ...(credits.tracks[index] && { artist: credits.tracks[index] }),
    }));
    return {
      ...details,
      label: details.label || this.#albumNameFor(this.tracks[current]) || tracks[current].title,
      artist: credits.record,
      cover: details.cover || (image ? this.#urlOf(image) : ''),
      tracks,
    };
  }

  /** Passes over the images of a track that cannot be shown. Resolves to whether there were any. */
  checkCover(index: number, isImage: (url: string) => Promise<boolean>): Promise<boolean> {
    return checkCover(this.tracks[index], this.listed, (image) => isImage(this.#urlOf(image)));
  }

  /** Frees what it holds, once it is off the player for good. */
  discard(): void {
    this.options.urls.revokeAll();
  }

  #urlOf(image: Blob): string {
    return this.discarded ? '' : this.options.urls.of(image);
  }

  /** A single song has none, since its own title goes on the label. */
  #albumNameFor(track: Track): string | undefined {
    const { listed } = this;
    const [first] = listed;
    const mates = albumMatesOf(track, listed);
    const tagged = mates.map(({ source }) => source.tags?.album).find(Boolean);
    const isOneFile = this.tracks.every((each) => each.source === first.source && isRange(each));
    return (
      mates.map(({ album }) => album).find(Boolean) ||
      (listed.length > 1 ? tagged : first.title) ||
      (isOneFile ? titleOfSource(first.source) : undefined)
    );
  }
}
