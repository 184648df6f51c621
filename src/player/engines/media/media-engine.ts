import type { MediaEventType } from '../media-events.js';
import {
  canLoopByItself,
  hasLoadedNoAudio,
  isFormatLate,
  jumpedToEnd,
  mayRestartByItself,
  mediaRampsCleanly,
  needsGestureOnElement,
  setPreservesPitch,
} from '../quirks.js';
import { NETWORK_ERROR, NOT_SUPPORTED } from '../../tracks/faults.js';
import type { Source } from '../../formats/source.js';
import { Fader } from './fader.js';
import { Loader } from './loader.js';
import { NETWORK_STATES } from '../media.js';
import { ElementEngine, type WatchedEventType } from '../element-engine.js';
import { Motor } from '../motor.js';
import {
  isSameRate,
  type EngineReport,
  type EngineSettings,
  type EngineStatus,
  type Transport,
} from '../engine.js';
import { waitForLateFormat } from '../late-metadata.js';
import { type Stall, StallWatch } from './stall-watch.js';

const SIGNS_OF_LIFE: WatchedEventType[] = ['waiting', 'playing', 'progress'];

const FIRED_BY_US: WatchedEventType[] = ['volumechange', 'abort', 'emptied'];

/** An `<audio>` of the player's own. It has a motor and a brake where those are clean, fades, and is watched for stalls. */
export class MediaEngine extends ElementEngine<HTMLAudioElement> implements Transport {
  readonly #motor = new Motor(this.media, this.media);
  readonly #fader = new Fader(this.media);
  readonly #stallWatch = new StallWatch(this.media, (stall) => this.#onStall(stall));
  readonly #loader = new Loader(this.media, {
    onNoFormat: () => this.giveUp(NOT_SUPPORTED),
    onMeasuredAhead: () => this.#tellLength(),
  });
  /** What we know of the media element that it does not say itself. */
  #condition: 'normal' | 'braking' | 'given-up' = 'normal';
  #rate = 1;
  #preservesPitch = false;
  #isUnlocked = false;
  #isMeantToRun = false;
  #node?: AudioNode;

  constructor() {
    super(new Audio());
    setPreservesPitch(this.media, false);
  }

  override get activity(): EngineStatus['activity'] {
    return this.#condition === 'normal' && !this.#hasRestartedByItself ? super.activity : 'stopped';
  }

  override get broken(): boolean {
    return super.broken || this.#condition === 'given-up';
  }

  get source(): Source | undefined {
    return this.#loader.source;
  }

  get empty(): boolean {
    return !this.#loader.source;
  }

  override get duration(): number {
    return this.#loader.duration;
  }

  override get currentSrc(): string {
    return this.#loader.currentSrc;
  }

  /** The element's own would come too late, after the `play` of the next source. */
  get eventsOfLeaving(): MediaEventType[] {
    const { networkState } = this.media;
    if (networkState === NETWORK_STATES.NETWORK_EMPTY) return [];
    return networkState === NETWORK_STATES.NETWORK_NO_SOURCE ? ['emptied'] : ['abort', 'emptied'];
  }

  setVolume(volume: number, muted: boolean): void {
    this.#fader.volume = volume;
    this.media.muted = muted;
  }

  configure({ preload, crossOrigin, preservesPitch, spinUp, spinDown }: EngineSettings): void {
    if (crossOrigin !== this.media.crossOrigin) this.media.crossOrigin = crossOrigin;
    this.#loader.setPreload(preload);
    this.#preservesPitch = preservesPitch;
    setPreservesPitch(this.media, preservesPitch);
    this.#motor.times = { spinUp, spinDown };
  }

  connectTo(destination: AudioNode): void {
    if (this.#node) return;
    const context = destination.context as AudioContext;
    this.#node = context.createMediaElementSource(this.media);
    this.#node.connect(destination);
    this.#stallWatch.context = context;
  }

  loadNow(): void {
    this.#loader.loadNow();
  }

  unlock(): void {
    if (needsGestureOnElement() && !this.#isUnlocked && this.time === 0) this.media.load();
  }

  load(source: Source | undefined): void {
    this.#cutBrakeShort();
    this.#condition = 'normal';
    this.playhead.forgetSeek();
    this.#loader.load(source);
  }

  override seek(seconds: number): void {
    // The brake would carry it past the place that is asked for.
    this.#cutBrakeShort();
    if (seconds === 0 || !this.#loader.ranges.isUnsafe) super.seek(seconds);
  }

  start(how: 'spin-up' | 'at-speed'): Promise<void> {
    const { media } = this;
    const rate = this.#loader.ranges.isUnsafe ? media.playbackRate : this.#rate;
    this.#condition = 'normal';
    // A ramp that keeps its pitch is only a stammer.
    if (how === 'spin-up' && !this.#preservesPitch)
      this.#motor.ramp({ from: media.paused ? 0 : this.media.playbackRate, to: rate, fullRate: rate });
    else if (!this.#motor.ramping) this.#motor.setRate(rate);
    const started = this.#loader.isWaiting ? this.#playOnceConverted() : this.play();
    const refused = media.paused;
    this.#isMeantToRun = true;
    this.#isUnlocked ||= !refused;
    if (refused) this.#motor.stopRamp();
    return started;
  }

  stop(how: 'brake' | 'at-once'): void {
    const canBrake =
      mediaRampsCleanly() && this.runningRate > 0 && !this.#preservesPitch && this.#loader.ranges.isSafe;
    if (how === 'at-once' || !canBrake || this.#motor.times.spinDown === 0) return this.#halt();
    if (this.#condition === 'braking') return;
    this.#condition = 'braking';
    this.#motor.ramp({
      from: this.media.playbackRate,
      to: 0,
      fullRate: this.#rate,
      onDone: () => this.#halt(),
    });
  }

  fadeOut(): void {
    this.#fader.fadeOut(() => this.#halt());
  }

  fadeIn(): void {
    this.#fader.fadeIn();
  }

  setRate(rate: number): void {
    if (isSameRate(rate, this.#rate)) return;
    const from = this.media.playbackRate;
    this.#rate = rate;
    if (this.activity === 'running' && !this.#loader.ranges.isUnsafe)
      this.#motor.ramp({ from, to: rate, fullRate: Math.max(1, rate) });
  }

  setLooping(looping: boolean): void {
    const { source } = this.#loader;
    const loop = looping && canLoopByItself(source);
    if (loop !== this.media.loop) this.media.loop = loop;
  }

  override dispose(): void {
    super.dispose();
    this.#stallWatch.stop();
    this.#halt();
    this.load(undefined);
    this.#node?.disconnect();
  }

  protected override report(report: EngineReport): void {
    // Before anyone reads its tags.
    const { source } = this.#loader;
    if (report.type === 'measured' && source?.formats) source.src = this.currentSrc;
    super.report(report);
  }

  protected override onMediaEvent(type: WatchedEventType): void {
    if (SIGNS_OF_LIFE.includes(type) || this.playhead.justAdvanced) this.#stallWatch.restart();
    if (this.#hasRestartedByItself) return this.#halt();
    if (type === 'playing') void this.#loader.ranges.ask(this.media.currentSrc, this.crossOrigin);
    if (type === 'ratechange') {
      // A step of our own ramp is no news to the page.
      this.fire('motionchange');
    } else if (type === 'ended' && this.media.ended && jumpedToEnd(this.media, this.playhead.reached)) {
      this.media.currentTime = this.playhead.reached;
      this.giveUp(NETWORK_ERROR);
    } else if (type === 'loadedmetadata' && isFormatLate(this.media)) {
      void waitForLateFormat(this.media).then(() => this.#refuseIfNoAudio());
      super.onMediaEvent(type);
    } else if ((type === 'loadedmetadata' || type === 'ended') && hasLoadedNoAudio(this.media)) {
      this.#refuseIfNoAudio();
    } else if (!FIRED_BY_US.includes(type)) {
      super.onMediaEvent(type);
    }
  }

  get #hasRestartedByItself(): boolean {
    return !this.#isMeantToRun && !this.media.paused && mayRestartByItself(this.#motor.msSinceChange);
  }

  /** An empty element that is told to play waits for its source. WebKit then rejects that promise, but plays. */
  async #playOnceConverted(): Promise<void> {
    const { source } = this.#loader;
    this.#loader.loadNow();
    try {
      await this.play();
    } catch (reason) {
      if (this.media.paused || this.media.error || source !== this.#loader.source) throw reason;
      await this.play();
    }
  }

  #refuseIfNoAudio(): void {
    if (!this.broken && hasLoadedNoAudio(this.media)) this.giveUp(NOT_SUPPORTED);
  }

  #tellLength(): void {
    this.report({ type: 'measured' });
    this.fire('durationchange');
    this.fire('loadedmetadata');
  }

  #halt(): void {
    this.#isMeantToRun = false;
    this.#motor.stopRamp();
    // On an empty element it would start a load, and the next would fire `emptied`.
    if (!this.media.paused) this.media.pause();
    if (this.#condition === 'braking') this.#condition = 'normal';
  }

  #cutBrakeShort(): void {
    if (this.#condition === 'braking') this.#halt();
  }

  #onStall(stall: Stall): void {
    if (this.#loader.isWaiting) return;
    if (stall === 'stuck') this.report({ type: 'stuck' });
    else this.giveUp(NETWORK_ERROR);
  }

  /** It is broken until it is loaded again. */
  giveUp(code: number): void {
    this.#condition = 'given-up';
    this.report({ type: 'failed', code });
  }
}
