import type { Source } from '../../formats/source.js';
import { adjoins } from '../../tracks/track.js';
import {
  type Abilities,
  type Engine,
  type EngineKind,
  type EngineReport,
  type EngineSettings,
  type EngineStatus,
  isSameRate,
  type Route,
  type Scratching,
  type Surface,
  type Transport,
} from '../engine.js';
import type { MediaEventType } from '../media-events.js';
import { mediaProbe } from '../media-probe.js';
import type { MediaStatus } from '../media.js';
import type { Outlet } from '../outlets/outlet.js';
import { sharedContextFor } from '../outlets/shared-context.js';
import { isPhone, mediaRampsCleanly } from '../quirks.js';
import { isVolumeLocked } from '../volume-lock.js';
import { loadWorkletCode } from '../worklet/pickup-link.js';
import { WorkletEngine } from '../worklet/worklet-engine.js';
import { chooseEngine } from './choice.js';
import { LoadingEvents } from './loading-events.js';
import { MediaPair } from './media-pair.js';
import { SampleAccess } from './sample-access.js';

/** A media element starts to load the next track this long before it is due. */
const PRELOAD_SECONDS = 20;
/** Nearer than this to the motor's rate or to rest, a hand was only moving as it lifted. */
const LEAST_THROW = 1;

const hasGaps = ({ tracks, loop }: Route): boolean =>
  loop || tracks.some((track, index) => index > 0 && !adjoins(tracks[index - 1], track));

/** The player's own sound. It has a media element and a worklet, and passes the record between them in silence. */
export class OwnEngine implements Engine {
  readonly probe = mediaProbe;
  readonly ownElement = Object.assign(document.createElement('div'), { hidden: true });
  readonly #pair = new MediaPair(this.ownElement, (report) => this.#isOnWorklet || this.#onMediaReport(report));
  readonly #worklet = new WorkletEngine({
    holder: this.ownElement,
    settings: () => this.#settings,
    route: () => this.#route,
    outlet: () => this.#outlet ?? sharedContextFor(this.sinkId),
    report: (report) => this.#isOnWorklet && this.#report(report),
    onChange: () => this.#onWorkletChange(),
    onLeaving: (next) => this.#onRunningOn(next),
    onOpened: (source, isSeamless) => this.#access.note(source, isSeamless ? 'exact' : 'rough'),
    onFailure: (cause) => this.#onWorkletFailure(cause),
  });
  readonly #access = new SampleAccess();
  #listener?: (report: EngineReport) => void;
  #settings!: EngineSettings;
  #route: Route = { tracks: [], track: 0, loop: false };
  #source?: Source;
  #loadingEvents = new LoadingEvents();
  #isOnWorklet = false;
  #wasInHand = false;
  #expectsPlay = false;
  /** The page's, once it has asked for the sound. */
  #outlet?: Outlet;
  #volume = 1;
  #muted = false;
  #rate = 1;

  get #active(): Transport {
    return this.#isOnWorklet ? this.#worklet : this.#pair.current;
  }

  get kind(): EngineKind {
    if (this.activity === 'stopped' && this.runningRate === 0) return this.#choose();
    return this.#isOnWorklet ? 'worklet' : 'media';
  }

  get activity(): EngineStatus['activity'] {
    return this.#active.activity;
  }

  get time(): number {
    return this.#active.time;
  }

  get duration(): number {
    return this.#active.duration;
  }

  get atEnd(): boolean {
    return this.#active.atEnd;
  }

  get broken(): boolean {
    return this.#active.broken;
  }

  get empty(): boolean {
    return this.#active.empty;
  }

  get runningRate(): number {
    return this.#active.runningRate;
  }

  get live(): boolean {
    return this.#active.live;
  }

  get media(): MediaStatus {
    return this.#active.media;
  }

  get currentSrc(): string {
    return this.#active.currentSrc;
  }

  get eventsOfLeaving(): readonly MediaEventType[] {
    return this.#active.eventsOfLeaving;
  }

  get crossOrigin(): string | null {
    return this.#pair.current.crossOrigin;
  }

  get can(): Abilities {
    return { changeRate: true, changeVolume: !isVolumeLocked(), mute: true, playFiles: true, beRead: true };
  }

  // Settings

  get volume(): number {
    return isVolumeLocked() ? 1 : this.#volume;
  }

  set volume(volume: number) {
    if (!isVolumeLocked()) this.#setVolume(volume, this.#muted);
  }

  get muted(): boolean {
    return this.#muted;
  }

  set muted(muted: boolean) {
    this.#setVolume(this.#volume, muted);
  }

  #setVolume(volume: number, muted: boolean): void {
    if (volume === this.#volume && muted === this.#muted) return;
    this.#volume = volume;
    this.#muted = muted;
    this.#pair.set('volume', (media) => media.setVolume(volume, muted));
    this.#worklet.setVolume(volume, muted);
    this.#report({ type: 'event', event: 'volumechange' });
  }

  listen(listener: (report: EngineReport) => void): void {
    this.#listener = listener;
  }

  configure(settings: EngineSettings): void {
    this.#settings = settings;
    this.#pair.configure(settings);
    this.#worklet.refresh();
  }

  setRate(rate: number): void {
    if (isSameRate(rate, this.#rate)) return;
    this.#rate = rate;
    this.#pair.set('rate', (media) => media.setRate(rate));
    this.#worklet.setRate(rate);
    this.#report({ type: 'event', event: 'ratechange' });
  }

  setRoute(route: Route): void {
    const { tracks, loop } = this.#route;
    this.#route = route;
    if (route.tracks !== tracks || route.loop !== loop) this.#worklet.refresh();
  }

  setLooping(looping: boolean): void {
    this.#pair.current.setLooping(looping);
  }

  setAlarm(seconds: number | undefined): void {
    this.#pair.current.setAlarm(seconds);
    this.#worklet.setAlarm(seconds);
  }

  setSurface(surface: Surface): boolean {
    this.#worklet.setSurface(surface);
    return this.#isOnWorklet;
  }

  get sinkId(): string {
    return this.#pair.current.media.sinkId ?? '';
  }

  get setSinkId(): Engine['setSinkId'] {
    const { media } = this.#pair.current;
    if (!media.setSinkId) return undefined;
    return async (id) => {
      await media.setSinkId(id);
      this.#pair.set('device', (each) => each.media === media || each.media.setSinkId(id).catch(() => {}));
      this.#worklet.replug();
    };
  }

  connectTo(outlet: Outlet): void {
    this.#outlet = outlet;
    this.#pair.set('outlet', (media) => media.connectTo(outlet.destination));
    this.#worklet.replug();
  }

  // Playing

  load(source: Source | undefined): void {
    const worklet = this.#worklet;
    const isUnderWay = this.#isOnWorklet && (worklet.activity !== 'stopped' || worklet.isInHand);
    const staysOnWorklet = isUnderWay && source && this.#choose(source) === 'worklet';
    this.#beginSource(source);
    if (staysOnWorklet) {
      this.#pair.load(undefined);
      worklet.place(source, 0);
      return;
    }
    worklet.leave();
    this.#isOnWorklet = false;
    this.#wasInHand = false;
    if (this.#pair.load(source)) queueMicrotask(() => source === this.#source && this.#catchUp());
  }

  loadNow(): void {
    this.#pair.current.loadNow();
  }

  unlock(): void {
    this.#pair.current.unlock();
  }

  seek(seconds: number): void {
    if (this.activity !== 'running') return this.#active.seek(seconds);
    if (isPhone()) this.#wasInHand = false;
    const hasChanged = this.#changeTo(this.#choose(), seconds);
    this.#active.seek(seconds);
    if (hasChanged) this.#active.start('at-speed').catch(() => {});
  }

  start(how: 'spin-up' | 'at-speed'): Promise<void> {
    const isSilent = this.#isOnWorklet ? this.runningRate === 0 : this.#pair.current.media.paused;
    if (isSilent && this.activity !== 'running') this.#changeTo(this.#choose(), this.time);
    // In case it has to take over, or to go on to the next track.
    if (this.#isOnWorklet) this.unlock();
    else if (hasGaps(this.#route)) this.#pair.unlockSpare();
    return this.#active.start(how);
  }

  stop(how: 'brake' | 'at-once'): void {
    if (isPhone()) this.#wasInHand = false;
    this.#active.stop(how);
  }

  fadeOut(): void {
    this.#active.fadeOut();
  }

  fadeIn(): void {
    const media = this.#pair.current;
    if (this.#isOnWorklet) media.stop('at-once');
    media.fadeIn();
    // A hand that was too quick for the samples has played nothing.
    this.#wasInHand ||= this.#isOnWorklet && this.#worklet.hasScratched;
    this.#worklet.fadeIn();
  }

  prepare(what: 'play' | 'hand'): void {
    const source = this.#source;
    this.#expectsPlay = true;
    if (!source || !this.#access.isWorthTrying(source)) return;
    if (what === 'play' && (this.activity === 'running' || this.#choose() === 'media')) return;
    // Under `preload="none"` the audio itself has to wait.
    if (!source.duration) return void loadWorkletCode().catch(() => {});
    if (!this.#isOnWorklet) this.#worklet.place(source, this.time);
    this.#worklet.prepare({ expectsHand: what === 'hand' });
  }

  readonly scratching: Scratching = {
    isPossible: () => !!this.#source && !this.broken && this.#access.isLikely(this.#source, this.crossOrigin),
    begin: () => {
      if (!this.#source?.duration || !this.#access.isWorthTrying(this.#source) || this.broken) return;
      this.#changeTo('worklet', this.time, { isFading: true });
      this.#worklet.beginScratch();
    },
    move: (seconds, stamp) => this.#worklet.moveHand(seconds, stamp),
    letGo: (rate) => {
      if (rate < -LEAST_THROW || rate > this.#rate + LEAST_THROW) this.#worklet.throwAt(rate);
    },
  };

  rest(): void {
    this.#expectsPlay = false;
    this.#worklet.unplug();
  }

  dispose(): void {
    this.#listener = undefined;
    this.#worklet.leave();
    this.#pair.dispose();
  }

  // Between the two

  #choose(source = this.#source): EngineKind {
    const { engine: setting, preservesPitch, spinUp, spinDown } = this.#settings;
    const worklet = this.#isOnWorklet ? this.#worklet : undefined;
    return chooseEngine({
      setting,
      preservesPitch,
      samples: source ? this.#access.samplesOf(source) : 'none',
      isInHand: worklet?.isInHand ?? false,
      wasInHand: this.#wasInHand,
      isOnWorklet: worklet?.activity === 'running',
      hasGaps: hasGaps(this.#route),
      hasUncleanRamps: spinUp + spinDown > 0 && !mediaRampsCleanly(),
      isPhone: isPhone(),
      isHidden: this.ownElement.ownerDocument.hidden,
    });
  }

  /** Leaves that one stopped at `seconds`. Returns whether it was not the active one already. */
  #changeTo(kind: EngineKind, seconds: number, { isFading = false } = {}): boolean {
    if (this.#isOnWorklet === (kind === 'worklet')) return false;
    if (kind === 'media') {
      this.#worklet.leave();
      this.#putInMedia(seconds);
      return true;
    }
    const media = this.#pair.current;
    if (!isFading) media.stop('at-once');
    this.#isOnWorklet = true;
    this.#worklet.place(this.#source!, seconds, media.media.played);
    if (media.media.seeking) this.#worklet.seek(seconds);
    void this.#access.askHost(this.#source!, this.crossOrigin).then(() => this.#onWorkletChange());
    return true;
  }

  #putInMedia(seconds: number): void {
    const { source, broken } = this.#pair.current;
    this.#isOnWorklet = false;
    // It has to tell again of what went wrong while nobody listened.
    if (source !== this.#source || broken) this.#pair.load(this.#source);
    if (seconds !== this.time) this.#pair.current.seek(seconds);
    queueMicrotask(() => this.#isOnWorklet || this.#catchUp());
  }

  /** A media element goes on from where the worklet is. */
  #handOver(): void {
    const worklet = this.#worklet;
    const { activity, time, isStarting } = worklet;
    this.#putInMedia(time);
    const started = activity === 'running' ? this.#pair.current.start(isStarting ? 'spin-up' : 'at-speed') : undefined;
    started?.catch(() => {});
    worklet.leave(started);
    this.#report({ type: 'event', event: 'motionchange' });
  }

  #beginSource(source: Source | undefined): void {
    this.#source = source;
    this.#loadingEvents = new LoadingEvents();
  }

  #onRunningOn(next: Source): void {
    for (const event of this.eventsOfLeaving) this.#report({ type: 'event', event });
    this.#beginSource(next);
    this.#pair.load(undefined);
  }

  #onWorkletChange(): void {
    if (this.#worklet.isReady) this.#access.hasNoWorklet = false;
    if (!this.#isOnWorklet) return;
    const mustLeave = this.activity === 'running' && this.#choose() === 'media';
    if (mustLeave) this.#handOver();
    else this.#catchUp();
  }

  #onWorkletFailure(cause: 'source' | 'worklet'): void {
    if (cause === 'worklet') this.#access.hasNoWorklet = true;
    else if (this.#source) this.#access.note(this.#source, 'none');
    if (this.#isOnWorklet) this.#handOver();
    else this.#worklet.leave();
  }

  #onMediaReport(report: EngineReport): void {
    this.#report(report);
    if (report.type === 'measured') this.#lookAheadToPlay();
    if (report.type === 'event' && report.event === 'timeupdate') this.#preloadNext();
  }

  #lookAheadToPlay(): void {
    if (!this.#source || this.#choose() === 'media') return;
    void this.#access.askHost(this.#source, this.crossOrigin);
    if (this.#expectsPlay) this.prepare('play');
  }

  #preloadNext(): void {
    const { tracks, track, loop } = this.#route;
    const next = tracks.at(track + 1) ?? (loop ? tracks[0] : undefined);
    const secondsLeft = (tracks[track]?.end ?? this.duration) - this.time;
    if (!next || next.source === this.#source || this.activity !== 'running') return;
    if (secondsLeft < PRELOAD_SECONDS && next.source.duration < Infinity && this.#choose(next.source) === 'media')
      this.#pair.preload(next.source);
  }

  /** Fires the loading events that the page has yet to hear. */
  #catchUp(): void {
    if (!this.#isOnWorklet && this.media.readyState === 0) return;
    for (const event of this.#loadingEvents.missingAt(this.media.readyState)) {
      if (event === 'durationchange') this.#report({ type: 'measured' });
      this.#report({ type: 'event', event });
    }
  }

  #report(report: EngineReport): void {
    if (report.type !== 'event' || this.#loadingEvents.admit(report.event)) this.#listener?.(report);
  }
}
