import { clamp } from '../../../math/numbers.js';
import { discard } from '../../formats/decoding/discard.js';
import type { Range } from '../../tracks/time-ranges.js';
import { browser } from '../browsers/browser.js';
import type { Outlet } from '../outlets/outlet.js';
import type { Route } from '../wanted.js';
import { Decoders, type OpenDecoder } from './decoders.js';
import { Feeder, type FeederListener } from './feeder.js';
import { HandPath } from './hand-path.js';
import { type Command, hasRoom, type Report } from './processor/messages.js';
import { STOPPING_SECONDS } from './processor/needle.js';
import { reachFor } from './reach.js';
import type { FailureCause } from './sample-access.js';
import { endOf, type Piece, type Span, startOf } from './tape.js';
import { createWorkletNode } from './worklet-node.js';

/** A hold that ends this near to where the hand has taken the needle leaves it where it is. */
const HAND_SLACK_SECONDS = 0.1;
/** Long enough for the worklet to fade out. */
const CLOSING_MS = 200;

export interface PickupListener extends Pick<FeederListener, 'onOpened'> {
  /** Something that can be read from it is new. */
  onChange(): void;
  onRanOn(span: Span): void;
  onFinished(): void;
  onFailure(cause: FailureCause): void;
}

/** The page's end of the worklet. It sends commands and samples, and knows where the needle is. */
export class Pickup {
  readonly #outlet: Outlet;
  readonly #listener: PickupListener;
  readonly #feeder: Feeder;
  #node?: AudioWorkletNode;
  readonly #unsent: Command[] = [];
  #commands = 0;
  /** A report from before this command tells of a place that has been left. */
  #lastJump = 0;
  #needle = { position: 0, speed: 0, time: 0, isCoasting: false };
  /** The one that the player is in. A hand takes the needle out of it, and tells the player itself. */
  #piece?: Piece;
  #motorSpeed = 0;
  /** Where the motor started, or the needle was last put down. */
  #startedAt = 0;
  #hold?: { position: number; path: HandPath };
  #expectsHand = false;
  #isClosed = false;

  constructor(outlet: Outlet, openDecoder: OpenDecoder, listener: PickupListener) {
    this.#outlet = outlet;
    this.#listener = listener;
    this.#feeder = new Feeder(new Decoders(openDecoder), {
      onOpened: listener.onOpened,
      onFailure: () => listener.onFailure('source'),
      onSupply: (stretch, block) => {
        this.#send({ type: 'supply', stretch, block });
        if (block || stretch.isLast) listener.onChange();
      },
    });
    createWorkletNode(outlet).then(
      (node) => this.#connect(node),
      () => this.#isClosed || listener.onFailure('worklet'),
    );
  }

  /** What is being heard, in seconds into the source. */
  get seconds(): number {
    const { context } = this.#outlet;
    const { position, speed, time } = this.#needle;
    const piece = this.#piece!;
    const run = context.currentTime - time - browser().outputLatencyOf(context);
    const last = Math.min(endOf(piece), this.#feeder.stretch.to);
    return clamp(position + speed * run, startOf(piece), Math.max(last, position)) - piece.offset;
  }

  /** Where the tracks that run on from one another end, if that is before the source does. */
  get end(): number | undefined {
    return this.#piece!.span.end;
  }

  get speed(): number {
    return this.#needle.speed;
  }

  get isCoasting(): boolean {
    return this.#needle.isCoasting;
  }

  /** Whether it could play on from where it is. */
  get isReady(): boolean {
    const speed = this.#motorSpeed;
    return !!this.#node && hasRoom(this.#feeder.stretch, this.#needle.position, speed, 2 * STOPPING_SECONDS);
  }

  /** In seconds into the source. */
  get decoded(): Range {
    const { from, to } = this.#feeder.stretch;
    const piece = this.#piece!;
    return [Math.max(from, startOf(piece)) - piece.offset, Math.min(to, endOf(piece)) - piece.offset];
  }

  /** False if the needle has no place on it, and has to be sent to one. */
  follow(route: Route): boolean {
    return this.#feeder.follow(route, this.#piece);
  }

  /** To seconds into the source of the route's current track. */
  goTo(seconds: number): void {
    const feeder = this.#feeder;
    const hold = this.#hold;
    const near = hold ? hold.position + hold.path.distance : this.#needle.position;
    const found = feeder.find(seconds, near);
    this.#piece = found ?? feeder.startAt(seconds);
    const position = this.#piece.offset + seconds;
    this.#needle = { position, speed: 0, time: 0, isCoasting: false };
    this.#startedAt = position;
    const isThere = found && hold && this.#motorSpeed > 0 && Math.abs(position - near) < HAND_SLACK_SECONDS;
    if (!isThere) this.#send({ type: 'jump', position, isOnset: seconds === this.#piece.span.start });
    this.#send({ type: 'supply', stretch: feeder.stretch });
    this.#lastJump = this.#commands;
  }

  drive(speed: number, acceleration: number): void {
    if (this.#motorSpeed === 0) this.#startedAt = this.#needle.position;
    this.#motorSpeed = speed;
    this.#send({ type: 'drive', speed, acceleration });
  }

  get isHeld(): boolean {
    return this.#hold !== undefined;
  }

  /** The player takes the needle to be at `seconds`. */
  hold(seconds: number): void {
    this.#hold = { position: this.#piece!.offset + seconds, path: new HandPath(performance.now() / 1000) };
    this.#send({ type: 'hold' });
  }

  /** `stamp` is the pointer event's. */
  move(seconds: number, stamp: number): void {
    const offset = this.#outlet.context.currentTime - performance.now() / 1000;
    if (this.#hold)
      this.#send({ type: 'move', sighting: this.#hold.path.add(seconds, stamp / 1000, offset) });
  }

  release(thrown?: number): void {
    this.#hold = undefined;
    this.#needle.isCoasting = thrown !== undefined;
    this.#send({ type: 'release', thrown });
    this.#lastJump = this.#commands;
  }

  setVolume(volume: number): void {
    this.#send({ type: 'volume', volume });
  }

  setSurface(surface: { level: number; channels?: Float32Array[] }): void {
    this.#send({ type: 'surface', ...surface });
  }

  /** Decodes what the needle may come to next. */
  fill({ expectsHand = this.#expectsHand } = {}): void {
    const { position, speed } = this.#needle;
    const reach = reachFor({
      motorSpeed: this.#motorSpeed,
      secondsPlayed: Math.abs(position - this.#startedAt),
      mayGoBack: expectsHand || speed < 0,
    });
    this.#expectsHand = expectsHand;
    this.#feeder.fill({ position, ...reach });
  }

  close(): void {
    this.#isClosed = true;
    this.#feeder.close();
    this.#send({ type: 'close' });
  }

  #connect(node: AudioWorkletNode): void {
    this.#node = node;
    node.port.onmessage = ({ data }) => this.#onReport(data);
    node.onprocessorerror = () => this.#isClosed || this.#listener.onFailure('worklet');
    if (!this.#isClosed) node.connect(this.#outlet.destination);
    for (const command of this.#unsent.splice(0)) this.#post(command);
    if (!this.#isClosed) this.#listener.onChange();
  }

  #send(command: Command): void {
    this.#commands++;
    if (this.#node) this.#post(command);
    else this.#unsent.push(command);
  }

  #post(command: Command): void {
    const node = this.#node!;
    const samples = (command.type === 'supply' && command.block?.channels) || [];
    node.port.postMessage(
      command,
      samples.map(({ buffer }) => buffer),
    );
    if (command.type !== 'close') return;
    // A context that is not running never answers.
    setTimeout(() => {
      node.disconnect();
      node.port.close();
    }, CLOSING_MS);
  }

  #onReport({ spent, obeyed, isFinished, ...needle }: Report): void {
    if (spent.length > 0) discard(spent);
    if (this.#isClosed || obeyed < this.#lastJump) return;
    const piece = this.#feeder.tape.pieceAt(needle.position);
    const hasRunOn = !this.#hold && piece !== this.#piece && needle.position !== this.#needle.position;
    this.#needle = needle;
    if (hasRunOn) this.#piece = piece;
    if (hasRunOn) this.#listener.onRanOn(piece.span);
    this.fill();
    this.#listener.onChange();
    if (isFinished && !this.#isClosed) this.#listener.onFinished();
  }
}
