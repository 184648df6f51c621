import { createAudioWithoutPitchCorrection, hasLoadedNoAudio, jumpedToEnd } from '../quirks.js';
import { NETWORK_ERROR, NOT_SUPPORTED } from '../records/faults.js';
import { cue, unload } from '../records/measure.js';
import type { Source } from '../records/track.js';
import { isVolumeLocked } from '../volume-lock.js';
import { Fader } from './fader.js';
import { MediaOutput, type WatchedEventType } from './media-output.js';
import { Motor } from './motor.js';
import { isSameRate, type Output, type OutputStatus } from './output.js';
import { type Stall, StallWatch } from './stall-watch.js';

const SIGNS_OF_LIFE: WatchedEventType[] = ['waiting', 'playing', 'progress'];

/** The player's own `<audio>`. It has a motor and a brake, fades, and is watched for stalls. */
export class OwnMedia extends MediaOutput implements Output {
  readonly #motor = new Motor(this.media);
  readonly #fader = new Fader(this.media);
  readonly #stallWatch = new StallWatch(this.media, (stall) => this.#onStall(stall));
  /** What we know of the media element that it does not say itself. */
  #condition: 'normal' | 'braking' | 'given-up' = 'normal';
  #rate = 1;

  constructor() {
    super(createAudioWithoutPitchCorrection());
  }

  override get activity(): OutputStatus['activity'] {
    return this.#condition === 'normal' ? super.activity : 'stopped';
  }

  override get broken(): boolean {
    return super.broken || this.#condition === 'given-up';
  }

  get empty(): boolean {
    return !this.media.hasAttribute('src');
  }

  get volume(): number {
    return this.#fader.volume;
  }

  set volume(volume: number) {
    if (volume === this.volume || isVolumeLocked()) return;
    this.#fader.volume = volume;
    this.fire('volumechange');
  }

  get muted(): boolean {
    return this.media.muted;
  }

  set muted(muted: boolean) {
    if (muted === this.muted) return;
    this.media.muted = muted;
    this.fire('volumechange');
  }

  /** It takes effect with the next source. */
  setCrossOrigin(crossOrigin: string | null): void {
    if (crossOrigin !== this.media.crossOrigin) this.media.crossOrigin = crossOrigin;
  }

  load(source: Source | undefined): void {
    this.#cutBrakeShort();
    this.#condition = 'normal';
    this.playhead.forgetSeek();
    if (source) cue(this.media, source);
    else unload(this.media);
  }

  override seek(seconds: number): void {
    // The brake would carry it past the place that is asked for.
    this.#cutBrakeShort();
    super.seek(seconds);
  }

  start(how: 'spin-up' | 'at-speed'): Promise<void> {
    const { media } = this;
    const rate = this.#rate;
    this.#condition = 'normal';
    if (how === 'spin-up')
      this.#motor.ramp({ from: media.paused ? 0 : media.playbackRate, to: rate, fullRate: rate });
    else if (!this.#motor.ramping) this.#motor.setRate(rate);
    const started = media.play();
    const refused = media.paused;
    if (refused) this.#motor.stopRamp();
    return started;
  }

  stop(how: 'brake' | 'at-once'): void {
    if (how === 'at-once' || this.runningRate === 0) return this.#halt();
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
    this.#rate = rate;
    if (this.activity === 'running')
      this.#motor.ramp({ from: this.media.playbackRate, to: rate, fullRate: Math.max(1, rate) });
    this.fire('ratechange');
  }

  setLooping(looping: boolean): void {
    if (looping !== this.media.loop) this.media.loop = looping;
  }

  override dispose(): void {
    super.dispose();
    this.#stallWatch.stop();
    this.#halt();
    unload(this.media);
  }

  protected override onMediaEvent(type: WatchedEventType): void {
    if (SIGNS_OF_LIFE.includes(type) || this.playhead.justAdvanced) this.#stallWatch.restart();
    if (type === 'ratechange') {
      // A step of our own ramp is no news to the page.
      this.fire('motionchange');
    } else if (type === 'ended' && this.media.ended && jumpedToEnd(this.media, this.playhead.reached)) {
      this.media.currentTime = this.playhead.reached;
      this.#giveUp(NETWORK_ERROR);
    } else if (type === 'loadedmetadata' && hasLoadedNoAudio(this.media)) {
      this.#giveUp(NOT_SUPPORTED);
    } else if (type !== 'volumechange') {
      super.onMediaEvent(type);
    }
  }

  #halt(): void {
    this.#motor.stopRamp();
    this.media.pause();
    if (this.#condition === 'braking') this.#condition = 'normal';
  }

  #cutBrakeShort(): void {
    if (this.#condition === 'braking') this.#halt();
  }

  #onStall(stall: Stall): void {
    if (stall === 'stuck') this.report({ type: 'stuck' });
    else this.#giveUp(NETWORK_ERROR);
  }

  #giveUp(code: number): void {
    this.#condition = 'given-up';
    this.report({ type: 'failed', code });
  }
}
