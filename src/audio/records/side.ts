import { clamp } from '../../math/numbers.js';
import type { RecordDetails, RecordInfo } from './description.js';
import { ObjectUrls } from './object-urls.js';
import { lengthOf, titleOf, type Track } from './track.js';

/** A track's index, and seconds into that track. */
export interface Place {
  readonly track: number;
  readonly time: number;
}

/** One side of a record: at least one track, in order. */
export class Side {
  /** What the page said. Tags fill the gaps. */
  details: RecordDetails;
  readonly tracks: readonly Track[];
  readonly #urls: ObjectUrls;
  #discarded = false;
  #taggedCoverUrl?: string;

  constructor(details: RecordDetails, tracks: readonly Track[], urls = new ObjectUrls()) {
    this.details = details;
    this.tracks = tracks;
    this.#urls = urls;
  }

  get isAlbum(): boolean {
    return this.tracks.length > 1;
  }

  get discarded(): boolean {
    return this.#discarded;
  }

  /** The seconds into the side at which each track starts, and last its end. An unknown length counts as the average. */
  get starts(): number[] {
    const lengths = this.tracks.map(lengthOf);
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

  /** `untitled` names a track by its number, from 1, where nothing else does. */
  describe(untitled: (number: number) => string): RecordInfo {
    const { details } = this;
    const tracks = this.tracks.map((track, index) => ({
      src: track.source.src,
      title: titleOf(track) || untitled(index + 1),
      duration: lengthOf(track),
    }));
    const { tags } = this.tracks[0].source;
    const album = this.isAlbum ? tags?.album : undefined;
    return {
      ...details,
      label: details.label || album || tracks[0].title,
      artist: details.artist || tags?.artist || '',
      cover: details.cover || this.#taggedCover(),
      tracks,
    };
  }

  /** Frees what it holds, once it is off the player for good. */
  discard(): void {
    this.#discarded = true;
    this.#urls.revokeAll();
  }

  #taggedCover(): string {
    const picture = this.tracks.map(({ source }) => source.tags?.cover).find(Boolean);
    if (!picture || this.#discarded) return '';
    this.#taggedCoverUrl ??= this.#urls.create(picture);
    return this.#taggedCoverUrl;
  }
}
