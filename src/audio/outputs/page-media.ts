import { playableRate } from '../quirks.js';
import { unload } from '../records/measure.js';
import type { Source } from '../records/track.js';
import { MediaOutput, type WatchedEventType } from './media-output.js';
import { Motor } from './motor.js';
import { isSameRate, type Output } from './output.js';

/** The page's own `<audio>` or `<video>`. It gets no ramps or fades, since the page may have a use for its settings. */
export class PageMedia extends MediaOutput implements Output {
  /** It may have something to play that we cannot see, such as a `srcObject`. */
  readonly empty = false;
  readonly #motor = new Motor(this.media);
  #rate = this.media.playbackRate;
  #looping = false;

  /** What the page has put in it. */
  get src(): string {
    return this.media.src || this.media.currentSrc;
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

  /** The rate that the page has given it, if that is not what `ours` comes to. */
  rateOtherThan(ours: number): number | undefined {
    const rate = this.media.playbackRate;
    return rate > 0 && !isSameRate(rate, playableRate(ours)) ? rate : undefined;
  }

  load(source: Source | undefined): void {
    this.playhead.forgetSeek();
    if (source) this.media.src = source.src;
    else unload(this.media);
  }

  start(): Promise<void> {
    return this.media.play();
  }

  stop(): void {
    this.media.pause();
  }

  fadeOut(): void {
    this.media.pause();
  }

  fadeIn(): void {
    // Its volume was never touched.
  }

  setRate(rate: number): void {
    if (isSameRate(rate, this.#rate)) return;
    this.#rate = rate;
    this.#motor.setRate(rate);
  }

  /** It keeps its own setting until ours changes. */
  setLooping(looping: boolean): void {
    if (looping === this.#looping) return;
    this.#looping = looping;
    this.media.loop = looping;
  }

  protected override onMediaEvent(type: WatchedEventType): void {
    if (type === 'ratechange') this.#rate = this.media.playbackRate || this.#rate;
    super.onMediaEvent(type);
  }
}
