import type { Decoder } from '../../../formats/turntable-reader.js';
import { type Piece, splice } from '../../../formats/decoding/splice.js';
import type { Place } from '../../../tracks/side.js';
import { lengthOf, type Track } from '../../../tracks/track.js';
import type { Source } from '../../../formats/source.js';
import type { SampleWindow } from '../../../formats/decoding/sample-window.js';

export type OpenDecoder = (source: Source, closing: AbortSignal) => Decoder;

/** On each side of the needle's own. */
const MOST_NEIGHBOURS = 3;

/** A side's tracks end to end. Its seconds count from the start of one of them, so lengths found elsewhere move nothing. */
export class Tape {
  readonly #tracks: readonly Track[];
  readonly #anchor: number;
  readonly #open: OpenDecoder;
  readonly #decoders = new Map<Source, Decoder>();
  readonly #closing = new AbortController();

  constructor(tracks: readonly Track[], anchor: number, open: OpenDecoder) {
    this.#tracks = tracks;
    this.#anchor = anchor;
    this.#open = open;
  }

  positionOf({ track, time }: Place): number {
    const between = this.#tracks.slice(Math.min(track, this.#anchor), Math.max(track, this.#anchor));
    return Math.sign(track - this.#anchor) * between.reduce((sum, each) => sum + lengthOf(each), 0) + time;
  }

  /** The samples within `reach` seconds of a place. Rejects only if its own track has none. */
  async decode(place: Place, reach: number): Promise<SampleWindow> {
    const centre = this.positionOf(place);
    const pieces: Piece[] = [];
    const last = Math.min(this.#tracks.length - 1, place.track + MOST_NEIGHBOURS);
    for (let index = Math.max(0, place.track - MOST_NEIGHBOURS); index <= last; index++) {
      const track = this.#tracks[index];
      const shift = this.positionOf({ track: index, time: 0 }) - track.start;
      const from = Math.max(track.start, centre - reach - shift);
      const to = Math.min(track.start + lengthOf(track), centre + reach - shift);
      if (!(from < to && lengthOf(track) < Infinity)) continue;
      const decoded = this.#decoderOf(track.source).decode(from, to);
      const window = await (index === place.track ? decoded : decoded.catch(() => undefined));
      if (window) pieces.push({ window, shift });
    }
    return splice(pieces);
  }

  close(): void {
    this.#closing.abort();
  }

  #decoderOf(source: Source): Decoder {
    if (!this.#decoders.has(source)) this.#decoders.set(source, this.#open(source, this.#closing.signal));
    return this.#decoders.get(source)!;
  }
}
