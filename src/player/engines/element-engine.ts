import { type MediaEventType, PASSED_ON_EVENTS } from './media-events.js';
import { isGrowingStream, restsAtEnd, tellsDuration } from './quirks.js';
import { Alarm } from './alarm.js';
import { waitForLateLength } from './late-metadata.js';
import type { Media } from './media.js';
import type { EngineReport, EngineStatus } from './engine.js';
import { mediaProbe } from './media-probe.js';
import { Playhead } from './playhead.js';

const WATCHED_EVENTS = [
  ...PASSED_ON_EVENTS,
  'play',
  'pause',
  'ended',
  'error',
  'ratechange',
  'volumechange',
] as const;

export type WatchedEventType = (typeof WATCHED_EVENTS)[number];

/** Reading a media element and hearing its events, which is the same whoever owns it. */
export abstract class ElementEngine<Kind extends Media> {
  readonly kind = 'media';
  readonly media: Kind;
  readonly probe = mediaProbe;
  protected readonly playhead: Playhead;
  readonly #alarm: Alarm;
  readonly #listening = new AbortController();
  #listener?: (report: EngineReport) => void;
  #lastDuration = NaN;
  /** How many times in a row its length has grown as a stream's does. */
  #growths = 0;
  #reportedError?: MediaError;

  constructor(media: Kind) {
    this.media = media;
    this.playhead = new Playhead(media);
    this.#alarm = new Alarm(
      () => media,
      () => this.fire('timeupdate'),
    );
  }

  get activity(): EngineStatus['activity'] {
    const { error, paused, ended } = this.media;
    if (error) return 'stopped';
    if (!paused) return 'running';
    return ended ? 'finished' : 'stopped';
  }

  get time(): number {
    return this.playhead.time;
  }

  get duration(): number {
    return this.media.duration;
  }

  get atEnd(): boolean {
    return this.media.ended || restsAtEnd(this.media);
  }

  get broken(): boolean {
    return this.media.error !== null;
  }

  get runningRate(): number {
    return this.playhead.moving ? this.media.playbackRate : 0;
  }

  get live(): boolean {
    return this.#growths > 1 || this.media.duration === Infinity;
  }

  get crossOrigin(): string | null {
    return this.media.crossOrigin;
  }

  get currentSrc(): string {
    return this.media.currentSrc;
  }

  /** Aborts when it is disposed of. */
  protected get signal(): AbortSignal {
    return this.#listening.signal;
  }

  listen(listener: (report: EngineReport) => void): void {
    const { signal } = this;
    this.#listener = listener;
    for (const type of WATCHED_EVENTS)
      this.media.addEventListener(type, () => this.#onEvent(type), { signal });
  }

  seek(seconds: number): void {
    this.playhead.seek(seconds);
  }

  setAlarm(seconds: number | undefined): void {
    this.#alarm.position = seconds;
  }

  dispose(): void {
    this.#listening.abort();
    this.#listener = undefined;
  }

  protected report(report: EngineReport): void {
    this.#listener?.(report);
  }

  protected fire(event: MediaEventType | 'motionchange' | 'sourcechange'): void {
    this.report({ type: 'event', event });
  }

  /** Once for each. */
  protected reportError(): void {
    const { error } = this.media;
    if (!error || error === this.#reportedError) return;
    this.#reportedError = error;
    this.report({ type: 'failed', code: error.code });
  }

  /** Firefox and WebKit reject the promise before they fire `error`, and the fault has to be known first. */
  protected play(): Promise<void> {
    return this.media.play().catch((reason: unknown) => {
      this.reportError();
      throw reason;
    });
  }

  /** Turns an event of the media element's into reports. */
  protected onMediaEvent(type: WatchedEventType): void {
    const { media } = this;
    switch (type) {
      case 'play':
      case 'pause':
        return this.fire('motionchange');
      case 'ended':
        if (media.ended) this.report({ type: 'finished' });
        return;
      case 'error':
        return this.reportError();
      default:
        return this.fire(type);
    }
  }

  #onEvent(type: WatchedEventType): void {
    if (type === 'emptied' || tellsDuration(type)) {
      this.#growths = isGrowingStream(this.media, this.#lastDuration) ? this.#growths + 1 : 0;
      this.#lastDuration = type === 'emptied' ? NaN : this.media.duration;
    }
    this.playhead.onMediaEvent(type);
    if (tellsDuration(type)) this.report({ type: 'measured' });
    this.onMediaEvent(type);
    if (type === 'timeupdate') this.#alarm.wind();
    if (type === 'loadedmetadata' && this.#lastDuration === 0) void this.#tellLateLength();
  }

  async #tellLateLength(): Promise<void> {
    await waitForLateLength(this.media);
    if (this.#lastDuration === 0 && this.media.duration > 0 && !this.signal.aborted)
      this.#onEvent('durationchange');
  }
}
