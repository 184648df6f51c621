import { clamp } from '../../../math/numbers.js';
import type { Source } from '../../formats/source.js';
import { NETWORK_ERROR } from '../../tracks/faults.js';
import { rangesIn, timeRangesOf } from '../../tracks/time-ranges.js';
import { Alarm } from '../alarm.js';
import type { EngineReport, EngineSettings, EngineStatus, Route, Surface, Transport } from '../engine.js';
import type { MediaEventType } from '../media-events.js';
import { type MediaStatus, NETWORK_STATES, READY_STATES } from '../media.js';
import type { Outlet } from '../outlets/outlet.js';
import { playableRate, STARVED_MS } from '../quirks.js';
import { OutletUse } from './outlet-use.js';
import { type Orders, PickupLink } from './pickup-link.js';
import { type Heard, Place } from './place.js';
import { type PlayingEvent, PlayingEvents } from './playing-events.js';
import type { FailureCause } from './sample-access.js';
import { SilentMedia } from './silent-media.js';
import type { Span } from './tape.js';

/** What it asks of the engine that it is part of, and tells it. */
export interface WorkletOwner {
  /** For the silent media element. Without one, the system's controls are left alone. */
  readonly holder?: Element;
  settings(): Pick<EngineSettings, 'crossOrigin' | 'spinUp' | 'spinDown'>;
  route(): Route;
  outlet(): Outlet;
  report(report: EngineReport): void;
  /** Something about it may be new. This comes before the events that say what. */
  onChange(): void;
  /** It has played on into another source, and is about to say so. */
  onLeaving?(next: Source): void;
  onOpened(source: Source, isSeamless: boolean): void;
  onFailure(cause: FailureCause): void;
}

/** Nearer than this to the motor's rate or to rest, a hand was only moving as it lifted. */
const LEAST_THROW = 1;
const STILL = { speed: 0, acceleration: Infinity };
/** Until it has said that it has finished, it is this far short of a track's end. */
const SHORT_OF_END_SECONDS = 0.001;

/** Plays decoded samples in an AudioWorklet, and acts as a media element does. It answers at once, and loads its code behind. */
export class WorkletEngine implements Transport {
  source?: Source;
  activity: EngineStatus['activity'] = 'stopped';
  broken = false;
  readonly live = false;
  readonly eventsOfLeaving: readonly MediaEventType[] = ['abort', 'emptied'];
  readonly #owner: WorkletOwner;
  readonly #silent?: SilentMedia;
  readonly #outletUse: OutletUse;
  readonly #alarm: Alarm;
  readonly #lengths = new WeakMap<Source, number>();
  readonly #place = new Place(() => this.#heard);
  readonly #events = new PlayingEvents();
  #link?: PickupLink;
  #orders = { motor: STILL, isHeld: false, expectsHand: false, volume: 1, surface: { seconds: 1, level: 0 } };
  #rate = 1;
  #muted = false;
  #thrown?: number;
  #isScratching = false;
  #starts: { resolve(outcome?: Promise<void>): void; reject(reason: unknown): void }[] = [];
  #starvedTimer?: number;

  constructor(owner: WorkletOwner) {
    this.#owner = owner;
    this.#silent = owner.holder && new SilentMedia(owner.holder, () => this.#onPausedFromOutside());
    this.#outletUse = new OutletUse({
      onRefused: () => owner.onFailure('worklet'),
      onReleased: () => this.activity === 'finished' && this.unplug(),
    });
    this.#alarm = new Alarm(
      () => ({ currentTime: this.time, playbackRate: this.runningRate, paused: this.runningRate <= 0 }),
      () => this.#fire('timeupdate'),
    );
  }

  get empty(): boolean {
    return !this.source;
  }

  get currentSrc(): string {
    return this.source?.src ?? '';
  }

  get duration(): number {
    return this.source ? this.source.duration || (this.#lengths.get(this.source) ?? NaN) : NaN;
  }

  get time(): number {
    return this.#place.seconds;
  }

  get #heard(): Heard | undefined {
    const pickup = this.#link?.pickup;
    if (!pickup) return undefined;
    const end = pickup.end ?? (this.duration || Infinity);
    return { seconds: Math.min(pickup.seconds, end - SHORT_OF_END_SECONDS), speed: pickup.speed };
  }

  get atEnd(): boolean {
    return this.activity !== 'running' && this.time >= this.duration;
  }

  get runningRate(): number {
    return this.#place.isPinned ? 0 : (this.#link?.pickup?.speed ?? 0);
  }

  get isReady(): boolean {
    return this.#link?.pickup?.isReady ?? false;
  }

  get isHeld(): boolean {
    return this.#orders.isHeld;
  }

  /** Only for the rest of the call in which the hand let go. */
  get isThrown(): boolean {
    return this.#thrown !== undefined;
  }

  /** Whether the record is held, or coasts after a throw. */
  get isInHand(): boolean {
    return this.isHeld || this.isThrown || (this.#link?.pickup?.isCoasting ?? false);
  }

  /** Whether the hand that holds it is heard. */
  get hasScratched(): boolean {
    return this.#isScratching && (this.#link?.isReady ?? false);
  }

  /** Whether it has yet to be heard since it was told to start. */
  get isStarting(): boolean {
    return this.#starts.length > 0;
  }

  get media(): MediaStatus {
    const { duration, isReady } = this;
    const least = duration ? READY_STATES.HAVE_METADATA : READY_STATES.HAVE_NOTHING;
    const decoded = this.#link?.pickup?.decoded;
    return {
      readyState: isReady ? READY_STATES.HAVE_ENOUGH_DATA : least,
      networkState: isReady ? NETWORK_STATES.NETWORK_IDLE : NETWORK_STATES.NETWORK_LOADING,
      seeking: this.#events.isSeeking,
      seekable: timeRangesOf([[0, duration]]),
      buffered: timeRangesOf(decoded ? [decoded] : []),
      played: this.#place.played,
    };
  }

  /** Puts it there in silence, with what has been played of that source so far. */
  place(source: Source, seconds: number, played?: TimeRanges): void {
    const isThere = source === this.source && seconds === this.time && this.#place.isPinned;
    this.source = source;
    this.activity = 'stopped';
    this.broken = false;
    this.#place.pinAt(seconds, played ? rangesIn(played) : []);
    this.#events.isSeeking = false;
    this.#events.interrupt();
    if (this.#orders.motor.speed === 0) this.#order({ motor: STILL });
    this.#link?.update({ moved: !isThere });
  }

  /** Decodes round its place. */
  prepare({ expectsHand }: { expectsHand: boolean }): void {
    this.#order({ expectsHand: expectsHand || this.#orders.expectsHand });
    this.#plugIn();
  }

  seek(seconds: number): void {
    // The brake would carry it past the place that is asked for.
    if (this.#orders.motor.speed === 0) this.#order({ motor: STILL });
    this.#place.pinAt(clamp(seconds, 0, this.duration || Infinity));
    this.#place.isPinned = this.activity !== 'running';
    if (this.activity === 'finished') this.activity = 'stopped';
    this.#events.beginSeek();
    this.#plugIn().update({ moved: true });
  }

  start(how: 'spin-up' | 'at-speed'): Promise<void> {
    const refusal = this.#silent?.play(this.#muted);
    if (refusal) return refusal;
    const { spinUp } = this.#owner.settings();
    if (this.activity !== 'running' || how === 'spin-up')
      this.#drive(this.#rate, this.#rate, how === 'spin-up' ? spinUp : 0);
    this.activity = 'running';
    this.#place.isPinned = false;
    this.#outletUse.keep(this.#owner.outlet());
    this.#plugIn().update({ thrown: this.#thrown });
    return new Promise((resolve, reject) => this.#starts.push({ resolve, reject }));
  }

  stop(how: 'brake' | 'at-once'): void {
    const ms = how === 'brake' && this.runningRate !== 0 ? this.#owner.settings().spinDown : 0;
    if (ms === 0) this.#place.pinAt(this.time);
    if (this.activity === 'running') {
      this.activity = 'stopped';
      this.#events.add('timeupdate');
    }
    this.#events.interrupt();
    this.#drive(0, this.#rate, ms);
    this.#silent?.pause();
    for (const { reject } of this.#starts.splice(0))
      reject(new DOMException('The play() request was interrupted.', 'AbortError'));
  }

  /** The motor runs on under the hand. */
  fadeOut(): void {
    this.#place.pinAt(this.time);
    if (this.activity === 'running') this.activity = 'stopped';
    this.#events.interrupt();
    this.#order({ isHeld: true });
  }

  fadeIn(): void {
    this.#isScratching = false;
    this.#order({ isHeld: false });
  }

  beginScratch(): void {
    this.#isScratching = true;
    this.fadeOut();
    this.#outletUse.keep(this.#owner.outlet());
    this.prepare({ expectsHand: true });
  }

  moveHand(seconds: number, stamp: number): void {
    if (this.#isScratching) this.#link?.moveHand(seconds, stamp);
  }

  /** It counts if the motor takes over in the same call. */
  throwAt(rate: number): void {
    const isThrow = rate < -LEAST_THROW || rate > this.#rate + LEAST_THROW;
    if (isThrow && this.hasScratched) this.#thrown = rate;
  }

  setRate(rate: number): void {
    const { spinUp, spinDown } = this.#owner.settings();
    this.#rate = playableRate(rate);
    if (this.activity === 'running')
      this.#drive(this.#rate, Math.max(1, rate), this.#rate > this.runningRate ? spinUp : spinDown);
  }

  setVolume(volume: number, muted: boolean): void {
    this.#muted = muted;
    this.#silent?.setMuted(muted);
    this.#order({ volume: muted ? 0 : volume });
  }

  setSurface(surface: Surface): void {
    const { seconds, level } = this.#orders.surface;
    if (surface.seconds !== seconds || surface.level !== level) this.#order({ surface });
  }

  setAlarm(seconds: number | undefined): void {
    this.#alarm.position = seconds;
  }

  /** For when the owner's route or settings have changed. */
  refresh(): void {
    this.#link?.update();
  }

  /** For when the owner's outlet has changed. */
  replug(): void {
    const { activity } = this;
    const isPinned = activity !== 'running';
    if (!this.#link) return;
    this.unplug();
    this.#place.isPinned = isPinned;
    if (activity === 'running') this.#outletUse.keep(this.#owner.outlet());
    this.#plugIn();
  }

  /** Frees the samples, and keeps the place. */
  unplug(): void {
    this.#place.pinAt(this.time);
    this.#link?.close();
    this.#link = undefined;
    this.#orders.expectsHand = false;
    this.#outletUse.letGo();
    this.#watchForStarving(false);
  }

  /** Stops for good. Whoever waits for it to start gets `outcome` instead, if there is one. */
  leave(outcome?: Promise<void>): void {
    if (outcome) for (const { resolve } of this.#starts.splice(0)) resolve(outcome);
    this.stop('at-once');
    this.unplug();
    this.#orders.isHeld = false;
    this.#isScratching = false;
    this.#events.clear();
    this.source = undefined;
  }

  #order(changes: Partial<Omit<Orders, 'route' | 'seconds'>>): void {
    this.#orders = { ...this.#orders, ...changes };
    this.#link?.update();
  }

  /** `fullRate` is what it would gain or lose in `ms`. */
  #drive(speed: number, fullRate: number, ms: number): void {
    this.#order({ motor: { speed, acceleration: (1000 * fullRate) / ms } });
  }

  #plugIn(): PickupLink {
    const owner = this.#owner;
    this.#link ??= new PickupLink(
      owner.outlet(),
      () => owner.settings().crossOrigin,
      () => ({ ...this.#orders, route: owner.route(), seconds: this.time }),
      {
        onChange: () => this.#tell(),
        onRanOn: (span) => this.#onRanOn(span),
        onFinished: () => this.#onFinished(),
        onOpened: (source, { length, isSeamless }) => {
          this.#lengths.set(source, length);
          owner.onOpened(source, isSeamless);
        },
        onFailure: (cause) => owner.onFailure(cause),
        onNoWorklet: () => owner.onFailure('worklet'),
      },
    );
    return this.#link;
  }

  #fire(event: PlayingEvent): void {
    this.#owner.report({ type: 'event', event });
  }

  /** Fires the events of all that has changed. It is never in the middle of a call from the player. */
  #tell(): void {
    const { isReady, runningRate } = this;
    const isRunning = this.activity === 'running';
    const events = this.#events.take({ isRunning, isReady, rate: runningRate });
    this.#thrown = undefined;
    if (!isRunning && !this.#orders.isHeld && runningRate === 0) this.#outletUse.letGo();
    this.#watchForStarving(isRunning && !isReady);
    this.#owner.onChange();
    for (const event of events) this.#fire(event);
    if (isReady) for (const { resolve } of this.#starts.splice(0)) resolve();
    this.#alarm.wind();
  }

  #watchForStarving(isStarved: boolean): void {
    if (isStarved) {
      this.#starvedTimer ??= setTimeout(() => {
        this.broken = true;
        this.#owner.report({ type: 'failed', code: NETWORK_ERROR });
      }, STARVED_MS);
    } else {
      clearTimeout(this.#starvedTimer);
      this.#starvedTimer = undefined;
    }
  }

  #onRanOn({ source, start, track }: Span): void {
    if (source === this.source) {
      this.#place.goRound(this.#endOfSpan, start);
      // As a media element does under `loop`.
      this.#events.add('seeking', 'timeupdate', 'seeked');
    } else {
      this.#place.enterAt(start);
      this.#owner.onLeaving?.(source);
      this.source = source;
      this.#events.interrupt();
    }
    this.#owner.report({ type: 'ran-on', track });
  }

  get #endOfSpan(): number {
    const { tracks, track } = this.#owner.route();
    return Math.min(tracks[track].end ?? Infinity, this.duration || Infinity);
  }

  #onFinished(): void {
    if (this.activity !== 'running') return;
    const pickup = this.#link!.pickup;
    if (!pickup) return;
    this.#place.pinAt(Math.min(pickup.end ?? Infinity, this.duration || pickup.seconds));
    this.activity = 'finished';
    this.#owner.report({ type: 'finished' });
    this.#fire('timeupdate');
  }

  #onPausedFromOutside(): void {
    if (this.activity !== 'running') return;
    this.stop('at-once');
    this.#fire('motionchange');
  }
}
