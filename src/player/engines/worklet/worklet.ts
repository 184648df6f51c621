import { clamp } from '../../../math/numbers.js';
import type { Source } from '../../formats/source.js';
import { timeRangesOf } from '../../tracks/time-ranges.js';
import { NETWORK_STATES, READY_STATES } from '../element/media.js';
import { OutletUse } from '../outlets/outlet-use.js';
import type { Outlet } from '../outlets/outlet.js';
import { sharedContextFor } from '../outlets/shared-context.js';
import type { Ranges, Snapshot, WorkletTransport } from '../transport.js';
import {
  changesNothing,
  isHeld,
  isRunning,
  newSeek,
  NOTHING_WANTED,
  sourceOf,
  type Wanted,
} from '../wanted.js';
import { loadWorkletCode, PickupLink } from './pickup-link.js';
import { type Heard, Place } from './place.js';
import { type FailureCause, SampleAccess } from './sample-access.js';
import { SilentMedia } from './silent-media.js';
import type { Span } from './tape.js';

/** Until it has said that it has finished, it is this far short of a track's end. */
const SHORT_OF_END_SECONDS = 0.001;

/** An encoder's padding is less. */
const GUESS_SLACK_SECONDS = 0.25;

const outletOf = ({ outlet, sinkId }: Wanted): Outlet => outlet ?? sharedContextFor(sinkId);

/** Plays decoded samples in an AudioWorklet. It answers at once, and loads its code behind. */
export class Worklet implements WorkletTransport {
  readonly access = new SampleAccess(() => this.#onChange());
  readonly #onChange: () => void;
  readonly #silent?: SilentMedia;
  readonly #outletUse = new OutletUse({
    onRefused: () => this.#onFailure('worklet'),
    onSuspended: () => this.#onPausedFromOutside(),
  });
  readonly #lengths = new WeakMap<Source, number>();
  readonly #place = new Place(() => this.#heard);
  #wanted = NOTHING_WANTED;
  #link?: PickupLink;
  /** How it has stopped by itself, whatever is wanted. */
  #halt?: 'stopped' | 'finished';
  /** Where its samples ran out, which in a file that was cut short is before the end. */
  #finishedAt?: number;
  #isSeeking = false;
  #ranOn?: Snapshot['ranOn'];
  #arrivals = 0;

  /** `holder` is for the silent media element. Without one, the system's controls are left alone. */
  constructor(onChange: () => void, holder?: Element) {
    this.#onChange = onChange;
    this.#silent = holder && new SilentMedia(holder, () => this.#onPausedFromOutside());
  }

  get snapshot(): WorkletTransport['snapshot'] {
    const wanted = this.#wanted;
    const link = this.#link;
    const duration = this.#duration;
    const time = this.#place.seconds;
    const isReady = link?.pickup?.isReady ?? false;
    const activity = this.#halt ?? (isRunning(wanted) ? 'running' : 'stopped');
    const isWaiting = activity === 'running' && !isReady;
    const least = duration ? READY_STATES.HAVE_METADATA : READY_STATES.HAVE_NOTHING;
    return {
      load: wanted.load,
      ranOn: this.#ranOn,
      activity,
      isWaiting,
      isStarved: isWaiting,
      runningRate: this.#runningRate,
      time,
      lastHeard: activity === 'finished' ? this.#finishedAt : undefined,
      duration,
      atEnd: activity !== 'running' && time >= duration,
      live: false,
      arrivals: this.#arrivals,
      isStalled: false,
      readyState: isReady ? READY_STATES.HAVE_ENOUGH_DATA : least,
      networkState: link && !isReady ? NETWORK_STATES.NETWORK_LOADING : NETWORK_STATES.NETWORK_IDLE,
      seeking: this.#isSeeking,
      currentSrc: sourceOf(wanted)?.src ?? '',
      hasSamples: link?.isReady ?? false,
      isCoasting: link?.isCoasting ?? false,
    };
  }

  get ranges(): Ranges {
    const decoded = this.#link?.pickup?.decoded;
    return {
      seekable: timeRangesOf([[0, this.#duration]]),
      buffered: timeRangesOf(decoded ? [decoded] : []),
      played: this.#place.played,
    };
  }

  want(wanted: Wanted): void {
    const before = this.#wanted;
    if (changesNothing(before, wanted)) return;
    const isNewLoad = wanted.load !== before.load;
    const seek = newSeek(before, wanted);
    const moves = isNewLoad || !!seek;
    const isStart = isRunning(wanted) && (isNewLoad || !isRunning(before));
    const brakes = wanted.motion === 'braking' && wanted.spinDown > 0 && this.#runningRate !== 0;
    const stops = wanted.motion !== before.motion && !isRunning(wanted) && !brakes;
    const seconds = this.#place.seconds;
    this.#wanted = wanted;

    if (moves || isStart) this.#halt = undefined;
    if (isStart && this.#silent?.play(wanted.muted) === false) this.#halt = 'stopped';
    if (!isRunning(wanted) && !isHeld(wanted)) this.#silent?.pause();
    this.#silent?.setMuted(wanted.muted);
    const runs = isRunning(wanted) && !this.#halt;

    if (isNewLoad) this.#place.pinAt(0, []);
    else if (stops) this.#place.pinAt(seconds);
    if (seek) this.#place.pinAt(clamp(seek.seconds, 0, this.#duration || Infinity));
    if (moves || (wanted.isResting && !before.isResting)) this.#isSeeking = !!seek;

    const needsSamples = this.#needsSamples;
    // A reload must not wait for a request that has hung.
    const isReload = isNewLoad && sourceOf(wanted) === sourceOf(before);
    if (!needsSamples || isReload || outletOf(wanted) !== outletOf(before)) this.#unplug();
    if (runs) this.#place.isPinned = false;
    if (runs || wanted.motion === 'scratching') this.#outletUse.keep(outletOf(wanted));
    // After a failure or a refusal, only something new is a reason to try again.
    const isAsked = moves || runs || wanted.isResting !== before.isResting;
    if (needsSamples && isAsked && this.#halt !== 'stopped') this.#link ??= this.#createLink();
    this.#link?.update({ moved: moves, thrown: runs ? wanted.thrown : undefined });
  }

  unlock(): void {
    this.#silent?.unlock();
  }

  warmUp(): void {
    loadWorkletCode().catch(() => {});
  }

  moveHand(seconds: number, stamp: number): void {
    this.#link?.moveHand(seconds, stamp);
  }

  get #duration(): number {
    const source = sourceOf(this.#wanted);
    if (!source) return NaN;
    const stated = source.duration || (this.#lengths.get(source) ?? NaN);
    // The length of a file with no index is a guess. As on a media element, it grows when there turns out to be more.
    const decodedTo = this.#link?.pickup?.decoded[1] ?? 0;
    return decodedTo > stated + GUESS_SLACK_SECONDS ? decodedTo : stated;
  }

  get #needsSamples(): boolean {
    const wanted = this.#wanted;
    return !!sourceOf(wanted) && (isRunning(wanted) || !wanted.isResting || this.#isSeeking);
  }

  get #runningRate(): number {
    return this.#place.isPinned ? 0 : (this.#link?.pickup?.speed ?? 0);
  }

  get #heard(): Heard | undefined {
    const pickup = this.#link?.pickup;
    if (!pickup) return undefined;
    const end = pickup.end ?? (this.#duration || Infinity);
    return { seconds: Math.min(pickup.seconds, end - SHORT_OF_END_SECONDS), speed: pickup.speed };
  }

  #createLink(): PickupLink {
    const read = (): { wanted: Wanted; seconds: number; isPinned: boolean } => ({
      wanted: this.#wanted,
      seconds: this.#place.seconds,
      isPinned: this.#place.isPinned,
    });
    return new PickupLink(outletOf(this.#wanted), read, {
      onChange: () => this.#onLinkChange(),
      onRanOn: (span) => this.#onRanOn(span),
      onFinished: () => this.#onFinished(),
      onOpened: (source, { length, isSeamless }) => {
        this.#arrivals += 1;
        this.#lengths.set(source, length);
        this.access.note(source, isSeamless ? 'exact' : 'rough');
      },
      onFailure: (cause) => this.#onFailure(cause),
    });
  }

  /** Frees the samples, and keeps the place. */
  #unplug(): void {
    if (!this.#link) return;
    this.#place.pinAt(this.#place.seconds);
    this.#link.close();
    this.#link = undefined;
    this.#outletUse.letGo();
  }

  #onLinkChange(): void {
    const { activity, readyState, runningRate } = this.snapshot;
    if (readyState === READY_STATES.HAVE_ENOUGH_DATA) {
      this.#isSeeking = false;
      this.access.hasNoWorklet = false;
    }
    if (activity !== 'running' && !isHeld(this.#wanted) && runningRate === 0) this.#outletUse.letGo();
    this.#onChange();
    if (!this.#needsSamples) this.#unplug();
  }

  #onRanOn({ source, start, track }: Span): void {
    const wanted = this.#wanted;
    if (source === sourceOf(wanted)) {
      this.#place.goRound(
        Math.min(wanted.tracks[wanted.track].end ?? Infinity, this.#duration || Infinity),
        start,
      );
    } else {
      this.#place.enterAt(start);
      this.#wanted = { ...wanted, load: { source }, seek: undefined };
    }
    this.#ranOn = { track };
  }

  #onFinished(): void {
    const pickup = this.#link?.pickup;
    if (!pickup || this.snapshot.activity !== 'running') return;
    this.#place.pinAt(Math.min(pickup.end ?? Infinity, this.#duration || pickup.seconds));
    this.#finishedAt = pickup.seconds;
    this.#halt = 'finished';
    this.#onChange();
  }

  #onPausedFromOutside(): void {
    if (this.snapshot.activity !== 'running') return;
    this.#place.pinAt(this.#place.seconds);
    this.#halt = 'stopped';
    this.#onChange();
  }

  /** The router hears of it first, so that a media element takes over at the speed that it had. */
  #onFailure(cause: FailureCause): void {
    this.access.noteFailure(cause, sourceOf(this.#wanted));
    this.#onChange();
    this.#unplug();
  }
}
