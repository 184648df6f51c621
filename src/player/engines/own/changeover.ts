import type { Source } from '../../formats/source.js';
import { NETWORK_ERROR } from '../../tracks/faults.js';
import { adjoins } from '../../tracks/track.js';
import type { EngineKind, EngineReport, EngineSettings, Route, Scratching, Transport } from '../engine.js';
import type { Outlet } from '../outlets/outlet.js';
import { sharedContextFor } from '../outlets/shared-context.js';
import { isPhone, mediaRampsCleanly } from '../quirks.js';
import { loadWorkletCode } from '../worklet/pickup-link.js';
import { type FailureCause, SampleAccess } from '../worklet/sample-access.js';
import { WorkletEngine } from '../worklet/worklet-engine.js';
import { chooseEngine } from './choice.js';
import { LoadingEvents } from './loading-events.js';
import { MediaPair } from './media-pair.js';

/** A media element starts to load the next track this long before it is due. */
const PRELOAD_SECONDS = 20;
/** The worklet reads ahead, so a media element may get this much further before it meets the same cut. */
const NEAR_CUT_SECONDS = 30;

const hasGaps = ({ tracks, loop }: Route): boolean =>
  loop || tracks.some((track, index) => index > 0 && !adjoins(tracks[index - 1], track));

/** Has a media element and a worklet, and passes the record between them in silence. */
export class Changeover {
  readonly holder = Object.assign(document.createElement('div'), { hidden: true });
  readonly pair = new MediaPair(this.holder, (report) => this.isOnWorklet || this.#onMediaReport(report));
  readonly worklet = new WorkletEngine({
    holder: this.holder,
    settings: () => this.settings,
    route: () => this.route,
    outlet: () => this.outlet ?? sharedContextFor(this.sinkId),
    report: (report) => this.isOnWorklet && this.#report(report),
    onChange: () => this.#onWorkletChange(),
    onLeaving: (next) => this.#onRunningOn(next),
    onOpened: (source, isSeamless) => this.#access.note(source, isSeamless ? 'exact' : 'rough'),
    onFailure: (cause) => this.#onWorkletFailure(cause),
  });
  readonly #access = new SampleAccess();
  readonly #listener: (report: EngineReport) => void;
  settings!: EngineSettings;
  route: Route = { tracks: [], track: 0, loop: false };
  /** The page's, once it has asked for the sound. */
  outlet?: Outlet;
  isOnWorklet = false;
  #source?: Source;
  #loadingEvents = new LoadingEvents();
  #wasInHand = false;
  /** The seconds into this source at which the worklet lost its connection. */
  #cutOffAt = NaN;
  #expectsPlay = false;

  constructor(listener: (report: EngineReport) => void) {
    this.#listener = listener;
  }

  get active(): Transport {
    return this.isOnWorklet ? this.worklet : this.pair.current;
  }

  get kind(): EngineKind {
    if (this.active.activity === 'stopped' && this.active.runningRate === 0) return this.#choose();
    return this.isOnWorklet ? 'worklet' : 'media';
  }

  get sinkId(): string {
    return this.pair.current.media.sinkId ?? '';
  }

  load(source: Source | undefined): void {
    const worklet = this.worklet;
    const isUnderWay = this.isOnWorklet && (worklet.activity !== 'stopped' || worklet.isInHand);
    const staysOnWorklet = isUnderWay && source && this.#choose(source) === 'worklet';
    this.#beginSource(source);
    if (staysOnWorklet) {
      this.pair.empty();
      worklet.place(source, 0);
      return;
    }
    worklet.leave();
    this.isOnWorklet = false;
    this.#wasInHand = false;
    if (this.pair.load(source)) queueMicrotask(() => source === this.#source && this.#catchUp());
  }

  seek(seconds: number): void {
    if (this.active.activity !== 'running') return this.active.seek(seconds);
    if (isPhone()) this.#wasInHand = false;
    const hasChanged = this.#changeTo(this.#choose(), seconds);
    this.active.seek(seconds);
    if (hasChanged) this.active.start('at-speed').catch(() => {});
  }

  start(how: 'spin-up' | 'at-speed'): Promise<void> {
    const isSilent = this.isOnWorklet ? this.active.runningRate === 0 : this.pair.current.media.paused;
    if (isSilent && this.active.activity !== 'running') this.#changeTo(this.#choose(), this.active.time);
    // In case it has to take over, or to go on to the next track.
    if (this.isOnWorklet) this.pair.current.unlock();
    else if (hasGaps(this.route)) this.pair.unlockSpare();
    return this.active.start(how);
  }

  stop(how: 'brake' | 'at-once'): void {
    if (isPhone()) this.#wasInHand = false;
    this.active.stop(how);
  }

  fadeIn(): void {
    const media = this.pair.current;
    if (this.isOnWorklet) media.stop('at-once');
    media.fadeIn();
    // A hand that was too quick for the samples has played nothing.
    this.#wasInHand ||= this.isOnWorklet && this.worklet.hasScratched;
    this.worklet.fadeIn();
  }

  prepare(what: 'play' | 'hand'): void {
    const source = this.#source;
    this.#expectsPlay = true;
    if (!source || !this.#access.isWorthTrying(source)) return;
    if (what === 'play' && (this.active.activity === 'running' || this.#choose() === 'media')) return;
    // Under `preload="none"` the audio itself has to wait.
    if (!source.duration) {
      loadWorkletCode().catch(() => {});
      return;
    }
    if (!this.isOnWorklet) this.worklet.place(source, this.active.time);
    this.worklet.prepare({ expectsHand: what === 'hand' });
  }

  readonly scratching: Scratching = {
    isPossible: () =>
      !!this.#source &&
      !this.active.broken &&
      this.#access.isLikely(this.#source, this.pair.current.crossOrigin),
    begin: () => {
      if (!this.#source?.duration || !this.#access.isWorthTrying(this.#source) || this.active.broken) return;
      this.#changeTo('worklet', this.active.time, { isFading: true });
      this.worklet.beginScratch();
    },
    move: (seconds, stamp) => this.worklet.moveHand(seconds, stamp),
    letGo: (rate) => this.worklet.throwAt(rate),
  };

  rest(): void {
    this.#expectsPlay = false;
    this.worklet.unplug();
  }

  #choose(source = this.#source): EngineKind {
    const { engine: setting, preservesPitch, spinUp, spinDown } = this.settings;
    const worklet = this.isOnWorklet ? this.worklet : undefined;
    return chooseEngine({
      setting,
      preservesPitch,
      samples: source ? this.#access.samplesOf(source) : 'none',
      isInHand: worklet?.isInHand ?? false,
      wasInHand: this.#wasInHand,
      isOnWorklet: worklet?.activity === 'running',
      hasGaps: hasGaps(this.route),
      hasUncleanRamps: spinUp + spinDown > 0 && !mediaRampsCleanly(),
      isPhone: isPhone(),
      isHidden: this.holder.ownerDocument.hidden,
    });
  }

  /** Leaves that one stopped at `seconds`. Returns whether it was not the active one already. */
  #changeTo(kind: EngineKind, seconds: number, { isFading = false } = {}): boolean {
    if (this.isOnWorklet === (kind === 'worklet')) return false;
    if (kind === 'media') {
      this.worklet.leave();
      this.#putInMedia(seconds);
      return true;
    }
    const media = this.pair.current;
    if (!isFading) media.stop('at-once');
    this.isOnWorklet = true;
    this.worklet.place(this.#source!, seconds, media.media.played);
    if (media.media.seeking) this.worklet.seek(seconds);
    void this.#access
      .askHost(this.#source!, this.pair.current.crossOrigin)
      .then(() => this.#onWorkletChange());
    return true;
  }

  #putInMedia(seconds: number): void {
    const { source, broken } = this.pair.current;
    this.isOnWorklet = false;
    // It has to tell again of what went wrong while nobody listened.
    if (source !== this.#source || broken) this.pair.load(this.#source);
    if (seconds !== this.active.time) this.pair.current.seek(seconds);
    queueMicrotask(() => this.isOnWorklet || this.#catchUp());
  }

  /** A media element goes on from where the worklet is. */
  #handOver(): void {
    const worklet = this.worklet;
    const { activity, time, isStarting } = worklet;
    this.#putInMedia(time);
    const started =
      activity === 'running' ? this.pair.current.start(isStarting ? 'spin-up' : 'at-speed') : undefined;
    started?.catch(() => {});
    worklet.leave(started);
    this.#report({ type: 'event', event: 'motionchange' });
  }

  #beginSource(source: Source | undefined): void {
    this.#source = source;
    this.#cutOffAt = NaN;
    this.#loadingEvents = new LoadingEvents();
  }

  #onRunningOn(next: Source): void {
    for (const event of this.active.eventsOfLeaving) this.#report({ type: 'event', event });
    this.#beginSource(next);
    this.pair.empty();
  }

  #onWorkletChange(): void {
    if (this.worklet.isReady) this.#access.hasNoWorklet = false;
    if (!this.isOnWorklet) return;
    const mustLeave = this.active.activity === 'running' && this.#choose() === 'media';
    if (mustLeave) return this.#handOver();
    this.#emptyMediaIfSpare();
    this.#catchUp();
  }

  /** Or it would go on downloading. After a hand, or on a phone, it is soon needed again. */
  #emptyMediaIfSpare(): void {
    const { activity, isReady, isInHand } = this.worklet;
    const isSpare = activity === 'running' && isReady && !isInHand && !isPhone();
    if (isSpare) this.pair.empty();
  }

  #onWorkletFailure(cause: FailureCause): void {
    if (cause === 'network' && this.#loadingEvents.hasBeenPlayable) this.#cutOffAt = this.active.time;
    this.#access.noteFailure(cause, this.#source);
    if (this.isOnWorklet) this.#handOver();
    else this.worklet.leave();
  }

  #onMediaReport(report: EngineReport): void {
    // Where the connection breaks off, WebKit calls the file bad, or sticks.
    const isAtCut = Math.abs(this.active.time - this.#cutOffAt) < NEAR_CUT_SECONDS;
    if (isAtCut && report.type === 'stuck') return this.pair.current.giveUp(NETWORK_ERROR);
    this.#report(isAtCut && report.type === 'failed' ? { type: 'failed', code: NETWORK_ERROR } : report);
    if (report.type === 'measured') this.#lookAheadToPlay();
    if (report.type === 'event' && report.event === 'timeupdate') this.#preloadNext();
  }

  #lookAheadToPlay(): void {
    if (!this.#source || this.#choose() === 'media') return;
    void this.#access.askHost(this.#source, this.pair.current.crossOrigin);
    if (this.#expectsPlay) this.prepare('play');
  }

  #preloadNext(): void {
    const { tracks, track, loop } = this.route;
    const next = tracks.at(track + 1) ?? (loop ? tracks[0] : undefined);
    const secondsLeft = (tracks[track]?.end ?? this.active.duration) - this.active.time;
    if (!next || next.source === this.#source || this.active.activity !== 'running') return;
    if (
      secondsLeft < PRELOAD_SECONDS &&
      next.source.duration < Infinity &&
      this.#choose(next.source) === 'media'
    )
      this.pair.preload(next.source);
  }

  /** Fires the loading events that the page has yet to hear. */
  #catchUp(): void {
    if (!this.isOnWorklet && this.active.media.readyState === 0) return;
    for (const event of this.#loadingEvents.missingAt(this.active.media.readyState)) {
      if (event === 'durationchange') this.#report({ type: 'measured' });
      this.#report({ type: 'event', event });
    }
  }

  #report(report: EngineReport): void {
    if (report.type !== 'event' || this.#loadingEvents.admit(report.event)) this.#listener(report);
  }
}
