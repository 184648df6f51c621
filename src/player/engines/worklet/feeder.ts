import { clamp } from '../../../math/numbers.js';
import { endOfWindow, type SampleWindow } from '../../formats/decoding/sample-window.js';
import type { Source } from '../../formats/source.js';
import type { Route } from '../wanted.js';
import { type Decoders, isCutShort } from './decoders.js';
import { type Block, NO_STRETCH, SLACK_SECONDS, type Stretch } from './processor/messages.js';
import { endOf, type Piece, type Span, startOf, Tape } from './tape.js';

/** The first is short, for a quick start. Each decoding has a cost of its own, so later ones are longer. */
const BLOCK_SECONDS = { least: 1, most: 4 };
/** This much is kept beyond what is needed, since a hand may turn back. */
const SPARE_SECONDS = 6;

/** How many seconds round a position are to be decoded. */
export interface Need {
  position: number;
  ahead: number;
  behind: number;
  /** Whether the file is to be fetched well ahead of that. */
  downloads?: boolean;
}

export interface FeederListener {
  onSupply(stretch: Stretch, block?: Block): void;
  /** A source has given samples, and this is more that is known of it. */
  onOpened(source: Source, facts: { length: number; isSeamless: boolean }): void;
  /** What the needle needs next cannot be had. */
  onFailure(): void;
}

/** One stretch of tape as it grows. A jump out of it starts another, and what was under way for this one is dropped. */
class Supply {
  /** Where its blocks meet, from its start to its end. */
  edges: number[];
  isBusy = false;
  /** Whether the tape cannot go on there, since the neighbouring source cannot be played. */
  isBlocked = { behind: false, ahead: false };
  /** After a failure, the next try is when there are fewer seconds than this in front of the needle. */
  retryBelow = Infinity;

  constructor(edges: number[]) {
    this.edges = edges;
  }

  get from(): number {
    return this.edges[0];
  }

  get to(): number {
    return this.edges.at(-1)!;
  }
}

/** Keeps the tape decoded round the needle. It works only when it is told of a need, and has no timer. */
export class Feeder {
  readonly tape = new Tape();
  readonly #decoders: Decoders;
  readonly #listener: FeederListener;
  #supply?: Supply;
  #need: Need = { position: 0, ahead: 0, behind: 0 };

  constructor(decoders: Decoders, listener: FeederListener) {
    this.#decoders = decoders;
    this.#listener = listener;
  }

  get stretch(): Stretch {
    const { tape } = this;
    if (!this.#supply) return NO_STRETCH;
    const { from, to, isBlocked } = this.#supply;
    const [first, last] = [tape.pieces[0], tape.pieces.at(-1)!];
    return {
      from,
      to,
      isFirst: from <= startOf(first) && (isBlocked.behind || !tape.neighbourOf(first.span, -1)),
      isLast: to >= endOf(last) && (isBlocked.ahead || !tape.neighbourOf(last.span, 1)),
    };
  }

  /** For a record whose tracks or `loop` may have changed. False if the piece under the needle is no longer on it. */
  follow(route: Route, current: Piece | undefined): boolean {
    const isSame = this.tape.follow(route, current);
    const { pieces } = this.tape;
    if (pieces.length === 0) this.#supply = undefined;
    if (isSame || !this.#supply) return !!this.#supply;
    const [from, to] = [startOf(pieces[0]) - SLACK_SECONDS, endOf(pieces.at(-1)!) + SLACK_SECONDS];
    this.#supply = new Supply(this.#supply.edges.filter((edge) => edge > from && edge < to));
    this.#listener.onSupply(this.stretch);
    return true;
  }

  /** The piece nearest to `near` in which that second of the route's current track has been decoded. */
  find(seconds: number, near: number): Piece | undefined {
    const { from, to } = this.stretch;
    const distanceOf = ({ offset }: Piece): number => Math.abs(offset + seconds - near);
    return this.tape.pieces
      .filter(
        ({ span, offset }) =>
          span === this.tape.currentSpan && offset + seconds >= from && offset + seconds <= to,
      )
      .sort((a, b) => distanceOf(a) - distanceOf(b))[0];
  }

  /** Starts a new tape there. */
  startAt(seconds: number): Piece {
    const piece = { span: this.tape.currentSpan, offset: 0 };
    this.tape.pieces = [piece];
    this.#supply = new Supply([seconds]);
    this.#closeFarDecoders();
    return piece;
  }

  fill(need: Need): void {
    this.#need = need;
    if (this.#supply && !this.#supply.isBusy) void this.#work(this.#supply);
  }

  close(): void {
    this.#supply = undefined;
    this.#decoders.keepOnly(() => false);
  }

  async #work(supply: Supply): Promise<void> {
    supply.isBusy = true;
    while (supply === this.#supply) {
      const { position, ahead, behind } = this.#need;
      const { from, to, isFirst, isLast } = this.stretch;
      const lacksAhead = !isLast && to - position < Math.min(ahead, supply.retryBelow);
      const lacksBehind = !isFirst && !supply.isBlocked.behind && position - from < behind;
      if (lacksAhead && (!lacksBehind || to - position <= position - from)) await this.#growAhead(supply);
      else if (lacksBehind) await this.#growBehind(supply);
      else break;
    }
    supply.isBusy = false;
  }

  async #growAhead(supply: Supply): Promise<void> {
    const last = this.tape.pieces.at(-1)!;
    const next = supply.to >= endOf(last) ? this.tape.neighbourOf(last.span, 1) : undefined;
    const piece: Piece = next ? { span: next, offset: endOf(last) - next.start } : last;
    const { source, end = Infinity } = piece.span;
    const from = next?.start ?? supply.to - piece.offset;
    const to = Math.min(
      end,
      from + clamp(supply.to - this.#need.position, BLOCK_SECONDS.least, BLOCK_SECONDS.most),
    );
    const window = await this.#decode(piece.span, from, to, { mustBeSeamless: !!next });
    if (supply !== this.#supply) return;
    if (next && !window?.channels[0].length) {
      supply.isBlocked.ahead = true;
      return this.#give(supply);
    }
    if (!window) return this.#onFailure(supply);
    if (next) this.tape.pieces.push(piece);
    const reached = Math.max(from, endOfWindow(window));
    if (to === end || isCutShort(window, to)) piece.end = reached;
    supply.edges.push(piece.offset + reached);
    supply.retryBelow = Infinity;
    if (this.#need.downloads) this.#decoders.of(source).fetchAhead();
    this.#give(supply, { ...window, start: piece.offset + window.start });
  }

  async #growBehind(supply: Supply): Promise<void> {
    const [first] = this.tape.pieces;
    const piece = supply.from > startOf(first) ? first : await this.#pieceBefore(first);
    if (supply !== this.#supply) return;
    const to = piece ? supply.from - piece.offset : 0;
    const from = Math.max(piece?.span.start ?? 0, to - BLOCK_SECONDS.most / 2);
    const window = piece && (await this.#decode(piece.span, from, to));
    if (supply !== this.#supply) return;
    if (!window) {
      supply.isBlocked.behind = true;
      return this.#give(supply);
    }
    if (piece !== first) this.tape.pieces.unshift(piece);
    supply.edges.unshift(piece.offset + from);
    this.#give(supply, { ...window, start: piece.offset + window.start });
  }

  async #pieceBefore(piece: Piece): Promise<Piece | undefined> {
    const span = this.tape.neighbourOf(piece.span, -1)!;
    const length = await this.#decoders
      .of(span.source)
      .length()
      .catch(() => NaN);
    const end = Math.min(span.end ?? Infinity, length || span.source.duration);
    return end > span.start ? { span, end, offset: startOf(piece) - end } : undefined;
  }

  /** Undefined if it fails. */
  async #decode(
    { source }: Span,
    from: number,
    to: number,
    { mustBeSeamless = false } = {},
  ): Promise<SampleWindow | undefined> {
    try {
      const decoder = this.#decoders.of(source);
      const [length, isSeamless] = await Promise.all([decoder.length(), decoder.isSeamless()]);
      this.#listener.onOpened(source, { length, isSeamless });
      return mustBeSeamless && !isSeamless ? undefined : await this.#decoders.decode(source, from, to);
    } catch {
      return undefined;
    }
  }

  /** A connection may mend while what has been decoded plays. */
  #onFailure(supply: Supply): void {
    const secondsLeft = supply.to - this.#need.position;
    supply.retryBelow = secondsLeft > BLOCK_SECONDS.least / 4 ? secondsLeft / 2 : -Infinity;
    if (supply.retryBelow < 0) this.#listener.onFailure();
  }

  /** The next file's bytes are kept too, as when two go round under `loop`. */
  #closeFarDecoders(): void {
    const { tape } = this;
    const spans = [...tape.pieces.map(({ span }) => span), tape.neighbourOf(tape.currentSpan, 1)];
    this.#decoders.keepOnly((source) => spans.some((span) => span?.source === source));
  }

  /** It also lets go of what is far from the needle. */
  #give(supply: Supply, block?: Block): void {
    const { tape } = this;
    const { position, ahead, behind } = this.#need;
    const { edges } = supply;
    const [from, to] = [position - behind - SPARE_SECONDS, position + ahead + SPARE_SECONDS];
    while (edges.length > 2 && edges[1] < from) edges.shift();
    while (edges.length > 2 && edges.at(-2)! > to) edges.pop();
    const inside = tape.pieces.filter(
      (piece) => endOf(piece) > supply.from + SLACK_SECONDS && startOf(piece) < supply.to - SLACK_SECONDS,
    );
    if (inside.length > 0) tape.pieces = inside;
    this.#closeFarDecoders();
    this.#listener.onSupply(this.stretch, block?.channels[0].length ? block : undefined);
  }
}
