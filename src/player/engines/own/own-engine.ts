import type { Source } from '../../formats/source.js';
import {
  type Abilities,
  type Engine,
  type EngineKind,
  type EngineReport,
  type EngineSettings,
  type EngineStatus,
  isSameRate,
  type Route,
  type Surface,
} from '../engine.js';
import type { MediaEventType } from '../media-events.js';
import { mediaProbe } from '../media-probe.js';
import type { MediaStatus } from '../media.js';
import type { Outlet } from '../outlets/outlet.js';
import { isVolumeLocked } from '../volume-lock.js';
import { Changeover } from './changeover.js';

/** The player's own sound. It keeps a media element and a worklet set alike, and answers for the one that plays. */
export class OwnEngine implements Engine {
  readonly probe = mediaProbe;
  readonly #both = new Changeover((report) => this.#listener?.(report));
  readonly ownElement = this.#both.holder;
  readonly scratching = this.#both.scratching;
  readonly #pair = this.#both.pair;
  readonly #worklet = this.#both.worklet;
  #listener?: (report: EngineReport) => void;
  #volume = 1;
  #muted = false;
  #rate = 1;

  get kind(): EngineKind {
    return this.#both.kind;
  }

  get activity(): EngineStatus['activity'] {
    return this.#both.active.activity;
  }

  get time(): number {
    return this.#both.active.time;
  }

  get duration(): number {
    return this.#both.active.duration;
  }

  get atEnd(): boolean {
    return this.#both.active.atEnd;
  }

  get broken(): boolean {
    return this.#both.active.broken;
  }

  get empty(): boolean {
    return this.#both.active.empty;
  }

  get runningRate(): number {
    return this.#both.active.runningRate;
  }

  get live(): boolean {
    return this.#both.active.live;
  }

  get media(): MediaStatus {
    return this.#both.active.media;
  }

  get currentSrc(): string {
    return this.#both.active.currentSrc;
  }

  get eventsOfLeaving(): readonly MediaEventType[] {
    return this.#both.active.eventsOfLeaving;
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
    this.#listener?.({ type: 'event', event: 'volumechange' });
  }

  listen(listener: (report: EngineReport) => void): void {
    this.#listener = listener;
  }

  configure(settings: EngineSettings): void {
    this.#both.settings = settings;
    this.#pair.configure(settings);
    this.#worklet.refresh();
  }

  setRate(rate: number): void {
    if (isSameRate(rate, this.#rate)) return;
    this.#rate = rate;
    this.#pair.set('rate', (media) => media.setRate(rate));
    this.#worklet.setRate(rate);
    this.#listener?.({ type: 'event', event: 'ratechange' });
  }

  setRoute(route: Route): void {
    const { tracks, loop } = this.#both.route;
    this.#both.route = route;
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
    return this.#both.isOnWorklet;
  }

  get sinkId(): string {
    return this.#both.sinkId;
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
    this.#both.outlet = outlet;
    this.#pair.set('outlet', (media) => media.connectTo(outlet.destination));
    this.#worklet.replug();
  }

  // Playing

  load(source: Source | undefined): void {
    this.#both.load(source);
  }

  loadNow(): void {
    this.#pair.current.loadNow();
  }

  unlock(): void {
    this.#pair.current.unlock();
  }

  prepare(what: 'play' | 'hand'): void {
    this.#both.prepare(what);
  }

  seek(seconds: number): void {
    this.#both.seek(seconds);
  }

  start(how: 'spin-up' | 'at-speed'): Promise<void> {
    return this.#both.start(how);
  }

  stop(how: 'brake' | 'at-once'): void {
    this.#both.stop(how);
  }

  fadeOut(): void {
    this.#both.active.fadeOut();
  }

  fadeIn(): void {
    this.#both.fadeIn();
  }

  rest(): void {
    this.#both.rest();
  }

  dispose(): void {
    this.#listener = undefined;
    this.#worklet.leave();
    this.#pair.dispose();
  }
}
