import { playableRate, preservesPitch, setPreservesPitch } from '../quirks.js';
import { NOT_SUPPORTED } from '../../tracks/faults.js';
import type { Source } from '../../formats/source.js';
import { isVolumeLocked } from '../volume-lock.js';
import { FilledInMedia } from './filled-in-media.js';
import { type Followable, NETWORK_STATES } from '../media.js';
import { ElementEngine, type WatchedEventType } from '../element-engine.js';
import { Motor } from '../motor.js';
import {
  type Abilities,
  isSameRate,
  type Engine,
  type EngineReport,
  type EngineSettings,
  type EngineStatus,
  type Followed,
  type Route,
} from '../engine.js';
import type { Outlet } from '../outlets/outlet.js';
import { FollowedScratch } from './followed-scratch.js';
import { PendingCommand } from './pending-command.js';

/** Stands for what plays without a URL that we can see, such as a `srcObject`. */
const UNNAMED_SOURCE = 'about:blank';

/** The page's own `<audio>`, or anything like it. It gets no ramps or fades, since the page may have a use for its settings. */
export class FollowedEngine extends ElementEngine<FilledInMedia> implements Engine, Followed {
  /** It may have something to play that we cannot see. */
  readonly empty = false;
  /** It fires its own. */
  readonly eventsOfLeaving = [];
  readonly followed: Followed = this;
  readonly element: Followable;
  readonly scratching: FollowedScratch = new FollowedScratch(this, {
    onEvent: (event) => this.fire(event),
    onEnd: () => {
      this.#endCoast();
      this.#playOn();
    },
  });
  readonly #command = new PendingCommand(this.media, () => this.fire('motionchange'));
  readonly #motor: Motor;
  #rate = this.media.playbackRate;
  #looping = false;
  #preservesPitch = false;
  /** The page's settings, while ours are in their place. */
  #borrowed?: { preservesPitch?: boolean; defaultRate: number };
  /** Its `loop` as the page had it, once we have set ours. */
  #loopOfPage?: boolean;
  #formatsFailed = false;

  constructor(element: Followable) {
    super(new FilledInMedia(element));
    this.element = element;
    this.#motor = new Motor(this.media, element);
  }

  get src(): string {
    const named = this.element.src || this.media.currentSrc || (this.#formatsFailed && this.#lastFormat?.src);
    return named || (this.duration > 0 ? UNNAMED_SOURCE : '');
  }

  get sinkId(): string {
    return this.element.sinkId ?? '';
  }

  get setSinkId(): Engine['setSinkId'] {
    return this.element.setSinkId?.bind(this.element);
  }

  get can(): Abilities {
    const { element } = this;
    const isNative = this.#isNative;
    return {
      changeRate: 'playbackRate' in element,
      changeVolume: 'volume' in element && !isVolumeLocked(),
      mute: 'muted' in element,
      playFiles: isNative,
      beRead: isNative && this.src !== UNNAMED_SOURCE,
    };
  }

  override get activity(): EngineStatus['activity'] {
    if (this.broken) return 'stopped';
    if (this.scratching.coast) return 'running';
    return this.#command.activity ?? super.activity;
  }

  override get time(): number {
    return this.scratching.coast?.time ?? super.time;
  }

  override get runningRate(): number {
    return this.scratching.coast?.runningRate ?? super.runningRate;
  }

  override get broken(): boolean {
    return super.broken || this.#formatsFailed;
  }

  get volume(): number {
    return this.media.volume;
  }

  set volume(volume: number) {
    this.media.volume = volume;
  }

  get muted(): boolean {
    return this.media.muted;
  }

  set muted(muted: boolean) {
    this.media.muted = muted;
  }

  override listen(listener: (report: EngineReport) => void): void {
    super.listen(listener);
    // A `<source>` fails by itself, and its element says nothing.
    const onError = ({ target }: Event): void => {
      if (target === this.#lastFormat) this.#failFormats();
    };
    this.element.addEventListener('error', onError, { capture: true, signal: this.signal });
    setTimeout(() => this.#reportEarlierFailure());
  }

  rateOtherThan(ours: number): number | undefined {
    const rate = this.media.playbackRate;
    return rate > 0 && !isSameRate(rate, playableRate(ours)) ? rate : undefined;
  }

  reload(): void {
    this.element.load?.();
  }

  load(source: Source | undefined): void {
    const { element } = this;
    const isOther = source?.src !== this.src;
    this.scratching.endCoast();
    this.playhead.forgetSeek();
    this.#formatsFailed = false;
    if (!source) element.removeAttribute('src');
    if (source && isOther) element.src = source.src;
    else this.reload();
  }

  setRoute({ tracks, track }: Route): void {
    this.scratching.setSource(tracks.at(track)?.source);
  }

  prepare(what: 'play' | 'hand'): void {
    if (what === 'hand') this.scratching.prepare();
  }

  /** Only the hand's sound is ours to send. */
  connectTo(outlet: Outlet): void {
    this.scratching.connectTo(outlet);
  }

  rest(): void {
    this.scratching.leave();
  }

  override seek(seconds: number): void {
    const wasCoasting = this.#endCoast();
    super.seek(seconds);
    if (wasCoasting) this.#playOn();
  }

  start(): Promise<void> {
    if (this.scratching.coastIfThrown(this.time)) return Promise.resolve();
    const started = this.play();
    // A real media element answers at once, so one that is still paused has refused.
    if (!this.#isNative) {
      this.#command.expect('running');
      started.catch(() => this.#command.giveUpOn('running'));
    }
    return started;
  }

  stop(): void {
    this.#endCoast();
    this.media.pause();
    this.#command.expect('stopped');
  }

  fadeOut(): void {
    this.stop();
    this.scratching.setRate(this.#rate);
  }

  fadeIn(): void {
    this.scratching.endHold();
  }

  setRate(rate: number): void {
    if (isSameRate(rate, this.#rate) || !this.can.changeRate) return;
    this.#rate = rate;
    this.#borrowed ??= {
      preservesPitch: preservesPitch(this.element),
      defaultRate: this.media.defaultPlaybackRate,
    };
    setPreservesPitch(this.element, this.#preservesPitch);
    this.#motor.setRate(rate);
    if (isSameRate(rate, 1)) this.#giveBack();
  }

  configure(settings: EngineSettings): void {
    this.#preservesPitch = settings.preservesPitch;
    if (this.#borrowed) setPreservesPitch(this.element, settings.preservesPitch);
  }

  /** It keeps its own setting until ours changes. */
  setLooping(looping: boolean): void {
    if (looping === this.#looping) return;
    this.#looping = looping;
    this.#loopOfPage ??= this.media.loop;
    this.media.loop = looping;
  }

  override dispose(): void {
    super.dispose();
    this.#command.forget();
    this.scratching.leave();
    // Unless the page has set it since.
    if (this.#loopOfPage !== undefined && this.media.loop === this.#looping)
      this.media.loop = this.#loopOfPage;
    this.#giveBack();
  }

  protected override onMediaEvent(type: WatchedEventType): void {
    if (type === 'play' && !this.media.paused) this.#endCoast();
    if (type === 'play' || type === 'pause') this.#command.onAnswer();
    if (type === 'ratechange') this.#rate = this.media.playbackRate || this.#rate;
    if (type === 'emptied') this.#formatsFailed = false;
    super.onMediaEvent(type);
  }

  get #isNative(): boolean {
    return this.element.matches('audio, video');
  }

  get #lastFormat(): HTMLSourceElement | undefined {
    return [...this.element.querySelectorAll<HTMLSourceElement>(':scope > source')].at(-1);
  }

  /** Puts the element where a thrown record has come to. Returns whether it was coasting. */
  #endCoast(): boolean {
    const seconds = this.scratching.coast?.time;
    this.scratching.endCoast();
    if (seconds !== undefined) super.seek(seconds);
    return seconds !== undefined;
  }

  /** After a coast nobody waits for the promise, so a refusal is told as a change of motion. */
  #playOn(): void {
    this.start().catch(() => this.fire('motionchange'));
  }

  #failFormats(): void {
    if (this.#formatsFailed) return;
    this.#formatsFailed = true;
    // First the player has to hear which file it is.
    this.fire('sourcechange');
    setTimeout(() => this.report({ type: 'failed', code: NOT_SUPPORTED }));
  }

  /** It may have failed before we came. */
  #reportEarlierFailure(): void {
    this.reportError();
    if (this.media.networkState === NETWORK_STATES.NETWORK_NO_SOURCE && this.#lastFormat && !this.media.error)
      this.#failFormats();
  }

  #giveBack(): void {
    if (!this.#borrowed) return;
    const { preservesPitch, defaultRate } = this.#borrowed;
    this.#borrowed = undefined;
    if (preservesPitch !== undefined) setPreservesPitch(this.element, preservesPitch);
    this.media.defaultPlaybackRate = defaultRate;
  }
}
