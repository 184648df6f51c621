import { type Source, waitsForPlay } from '../../formats/source.js';
import { adjoins, type Track } from '../../tracks/track.js';
import type { Route } from '../wanted.js';

/** Tracks that follow one another in one source. Its times are seconds into that. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end?: number;
  /** The index of its first track. */
  readonly track: number;
}

/** A span where it lies on the tape. Under `loop` it lies there again and again. */
export interface Piece {
  span: Span;
  /** The position of its source's second 0. */
  readonly offset: number;
  /** Where its sound has turned out to end, in seconds into the source. */
  end?: number;
}

export const startOf = ({ span, offset }: Piece): number => offset + span.start;
export const endOf = ({ end = Infinity, offset }: Piece): number => offset + end;

const spansOf = (tracks: readonly Track[]): Span[] =>
  tracks.reduce<Span[]>((spans, track, index) => {
    const { source, start, end } = track;
    const runsOn = index > 0 && adjoins(tracks[index - 1], track);
    spans.push(runsOn ? { ...spans.pop()!, end } : { source, start, end, track: index });
    return spans;
  }, []);

const isSameSound = (a: Span, b: Span | undefined): b is Span =>
  a.source === b?.source && a.start === b.start && a.end === b.end;

/** The part of a record that is near the needle, laid end to end. It grows at either end as lengths are found. */
export class Tape {
  pieces: Piece[] = [];
  #route?: Route;
  #spans: Span[] = [];

  /** Whether the record is as it was. If not, the pieces that no longer follow on from `current` are dropped. */
  follow(route: Route, current: Piece | undefined): boolean {
    const isSame = route.tracks === this.#route?.tracks && route.loop === this.#route.loop;
    this.#route = route;
    if (!isSame) this.#layOut(route, current);
    return isSame;
  }

  #layOut(route: Route, current: Piece | undefined): void {
    this.#spans = spansOf(route.tracks);
    const same = this.#spans.filter((span) => current && isSameSound(current.span, span));
    const span = same.findLast(({ track }) => track <= route.track) ?? same.at(0);
    const index = current ? this.pieces.indexOf(current) : -1;
    if (!span || index < 0) {
      this.pieces = [];
      return;
    }
    current!.span = span;
    const [first, last] = ([-1, 1] as const).map((step) => this.#renumber(index, step));
    this.pieces = this.pieces.slice(first, last + 1);
  }

  /** The span that has the route's current track. */
  get currentSpan(): Span {
    return this.#spans.findLast(({ track }) => track <= this.#route!.track)!;
  }

  /** What comes after a span, or with a `step` of -1 before it. A record that loops does not go back past its start. */
  neighbourOf(span: Span, step: 1 | -1): Span | undefined {
    const index = this.#spans.indexOf(span) + step;
    const found = this.#spans[index === this.#spans.length && this.#route!.loop ? 0 : index] as
      Span | undefined;
    const source = found?.source;
    const isOutOfReach = source?.failure || source?.duration === Infinity || waitsForPlay(source);
    // It has to stop at a cut, to tell of it.
    const isAfterCut = step === 1 && span.source.isIncomplete && span.end === undefined;
    return isOutOfReach || isAfterCut ? undefined : found;
  }

  pieceAt(position: number): Piece {
    return this.pieces.findLast((piece) => startOf(piece) <= position) ?? this.pieces[0];
  }

  /** The index of the last piece in one direction that is still right. */
  #renumber(from: number, step: 1 | -1): number {
    const { pieces } = this;
    let index = from;
    for (; pieces[index + step]; index += step) {
      const span = this.neighbourOf(pieces[index].span, step);
      if (!isSameSound(pieces[index + step].span, span)) break;
      pieces[index + step].span = span;
    }
    return index;
  }
}
