import { type Followable, type Media, NETWORK_STATES, READY_STATES } from '../element/media.js';

/** From 0 to `end`; empty without one. */
const rangeTo = (end: number): TimeRanges => ({ length: end > 0 ? 1 : 0, start: () => 0, end: () => end });

/** Someone's element as a media element, with a likely answer for all that it lacks. What it lacks cannot be set. */
export class FilledInMedia implements Media {
  readonly #element: Followable;

  constructor(element: Followable) {
    this.#element = element;
  }

  get paused(): boolean {
    return this.#element.paused;
  }

  get duration(): number {
    return this.#element.duration ?? NaN;
  }

  get currentTime(): number {
    return this.#element.currentTime || 0;
  }

  set currentTime(seconds: number) {
    this.#element.currentTime = seconds;
  }

  get ended(): boolean {
    return this.#element.ended ?? (this.duration > 0 && this.currentTime >= this.duration);
  }

  get seeking(): boolean {
    return this.#element.seeking ?? false;
  }

  get error(): MediaError | null {
    return this.#element.error ?? null;
  }

  get currentSrc(): string {
    return this.#element.currentSrc ?? this.#element.src ?? '';
  }

  get crossOrigin(): string | null {
    return this.#element.crossOrigin ?? null;
  }

  get readyState(): number {
    return (
      this.#element.readyState ??
      (this.duration > 0 ? READY_STATES.HAVE_ENOUGH_DATA : READY_STATES.HAVE_NOTHING)
    );
  }

  get networkState(): number {
    return this.#element.networkState ?? NETWORK_STATES.NETWORK_IDLE;
  }

  get seekable(): TimeRanges {
    return this.#element.seekable ?? rangeTo(this.duration);
  }

  get buffered(): TimeRanges {
    return this.#element.buffered ?? rangeTo(0);
  }

  get played(): TimeRanges {
    return this.#element.played ?? rangeTo(0);
  }

  get playbackRate(): number {
    return this.#element.playbackRate ?? 1;
  }

  set playbackRate(rate: number) {
    this.#set('playbackRate', rate);
  }

  get defaultPlaybackRate(): number {
    return this.#element.defaultPlaybackRate ?? 1;
  }

  set defaultPlaybackRate(rate: number) {
    this.#set('defaultPlaybackRate', rate);
  }

  get volume(): number {
    return this.#element.volume ?? 1;
  }

  set volume(volume: number) {
    this.#set('volume', volume);
  }

  get muted(): boolean {
    return this.#element.muted ?? false;
  }

  set muted(muted: boolean) {
    this.#set('muted', muted);
  }

  get loop(): boolean {
    return this.#element.loop ?? false;
  }

  set loop(loop: boolean) {
    this.#set('loop', loop);
  }

  async play(): Promise<void> {
    await this.#element.play();
  }

  pause(): void {
    this.#element.pause();
  }

  load(): void {
    this.#element.load?.();
  }

  addEventListener(...given: Parameters<EventTarget['addEventListener']>): void {
    (this.#element as EventTarget).addEventListener(...given);
  }

  #set<Name extends keyof Followable>(name: Name, value: Followable[Name]): void {
    if (name in this.#element) this.#element[name] = value;
  }
}
