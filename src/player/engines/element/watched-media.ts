import { clamp } from '../../../math/numbers.js';
import type { Snapshot } from '../transport.js';
import { type Media, NETWORK_STATES, playableRate, READY_STATES } from './media.js';

const WATCHED_EVENTS = [
  ...['emptied', 'loadstart', 'progress', 'suspend', 'stalled', 'error'],
  ...['durationchange', 'loadedmetadata', 'loadeddata', 'canplay', 'canplaythrough'],
  ...['play', 'playing', 'waiting', 'timeupdate', 'seeking', 'seeked', 'pause', 'ended'],
  ...['ratechange', 'volumechange'],
];

/** Chromium fails a seek into the last frame of an MP3, so seeks stop this far short of the end. */
const END_MARGIN_SECONDS = 0.1;

/** A very short clip would otherwise be all margin. */
const endMargin = ({ duration }: Pick<Media, 'duration'>): number =>
  Math.min(END_MARGIN_SECONDS, duration / 2);

/** Where such a seek has stopped, give or take the browser's rounding, counts as the end. */
export const restsAtEnd = (media: Pick<Media, 'paused' | 'currentTime' | 'duration'>): boolean =>
  media.paused && media.duration - media.currentTime < endMargin(media) * 1.1;

/** From a host that sends no ranges, Chromium answers a seek by starting again. The start can always be reached. */
function canReach({ seekable, duration }: Media, seconds: number): boolean {
  if (seconds <= 0 || seekable.length === 0) return true;
  return seekable.end(seekable.length - 1) >= Math.min(seconds, duration - END_MARGIN_SECONDS);
}

function hasTheRest({ buffered, currentTime, duration }: Media): boolean {
  const last = buffered.length - 1;
  return (
    last >= 0 && buffered.start(last) <= currentTime && buffered.end(last) >= duration - END_MARGIN_SECONDS
  );
}

/** Firefox gives a live stream the length of what has arrived, which grows. Its guess at an MP3's may also grow, once. */
function isGrowingStream({ duration, buffered, networkState }: Media, earlierDuration: number): boolean {
  const endsWithBuffer = buffered.length > 0 && duration - buffered.end(0) < 1;
  return duration > earlierDuration && networkState === NETWORK_STATES.NETWORK_LOADING && endsWithBuffer;
}

/** Reads a media element as a snapshot, and moves it, which is the same whoever owns it. */
export class WatchedMedia {
  protected readonly media: Media;
  readonly #onEvent: (type: string) => void;
  readonly #listening = new AbortController();
  /** The seconds of a seek that waits for the metadata. WebKit can hang for good if it is told sooner. */
  #putOffSeek?: number;
  /** The element's own `seeking` can be over before anyone has seen it. */
  #awaitsSeeked = false;
  /** The source's length, while `reopenAt` is under way. */
  #reopening?: number;
  #lastTime = 0;
  #lastHeard = 0;
  /** Someone's element, or WebKit's, can play on while its `readyState` says that it waits. */
  #hasJustAdvanced = false;
  #lastDuration = NaN;
  /** How many times in a row its length has grown as a stream's does. */
  #growths = 0;
  #arrivals = 0;
  #isStalled = false;

  constructor(media: Media, onEvent: (type: string) => void) {
    const { signal } = this.#listening;
    this.media = media;
    this.#onEvent = onEvent;
    for (const type of WATCHED_EVENTS) media.addEventListener(type, () => this.hear(type), { signal });
  }

  get snapshot(): Omit<Snapshot, 'load'> {
    const { media, error } = this;
    const isOpen = this.readyState > READY_STATES.HAVE_NOTHING;
    const isRunning = !media.paused && error === undefined;
    const isAdvancing = isRunning && this.#hasJustAdvanced;
    const seeking = media.seeking || this.#awaitsSeeked || this.isReopening;
    const least = isAdvancing && !seeking ? READY_STATES.HAVE_FUTURE_DATA : READY_STATES.HAVE_NOTHING;
    const most = seeking ? READY_STATES.HAVE_CURRENT_DATA : READY_STATES.HAVE_ENOUGH_DATA;
    const readyState = this.isReopening ? READY_STATES.HAVE_METADATA : clamp(this.readyState, least, most);
    const isWaiting = isRunning && readyState < READY_STATES.HAVE_FUTURE_DATA;
    const hasEnded = isOpen && media.ended && error === undefined;
    const atRest = hasEnded && !seeking ? 'finished' : 'stopped';
    const duration = this.#reopening ?? (isOpen ? media.duration : NaN);
    return {
      activity: isRunning ? 'running' : atRest,
      isWaiting,
      isStarved: isRunning && this.readyState < READY_STATES.HAVE_FUTURE_DATA && !hasTheRest(media),
      runningRate: isRunning && !isWaiting ? media.playbackRate : 0,
      time: this.#putOffSeek ?? media.currentTime,
      lastHeard: this.#lastHeard,
      duration,
      atEnd: hasEnded || restsAtEnd(media),
      live: this.#growths > 1 || duration === Infinity,
      error,
      arrivals: this.#arrivals,
      isStalled: this.#isStalled,
      readyState,
      networkState: media.networkState,
      seeking,
      currentSrc: media.currentSrc,
    };
  }

  /** The snapshot says how it has gone. */
  play(): void {
    this.media.play().catch(() => {});
  }

  pause(): void {
    // On an empty element it would start a load.
    if (!this.media.paused) this.media.pause();
  }

  seek(seconds: number): void {
    this.#seekWhenOpen(seconds);
  }

  setRate(wanted: number): void {
    const { media } = this;
    const rate = playableRate(wanted);
    if (rate === media.playbackRate) return;
    media.playbackRate = rate;
    // A new source starts from this one.
    media.defaultPlaybackRate = rate;
  }

  /** For a new source. */
  reset(): void {
    this.#putOffSeek = undefined;
    this.#reopening = undefined;
    this.#awaitsSeeked = false;
    this.#hasJustAdvanced = false;
    this.#isStalled = false;
    this.#lastTime = 0;
    this.#lastHeard = 0;
    this.#growths = 0;
    this.#lastDuration = NaN;
  }

  dispose(): void {
    this.#listening.abort();
    this.reset();
  }

  protected get readyState(): number {
    return this.media.readyState;
  }

  /** A `MediaError` code. */
  protected get error(): number | undefined {
    return this.media.error?.code;
  }

  protected get isReopening(): boolean {
    return this.#reopening !== undefined;
  }

  /** Loads the same source afresh, and goes on from there. In the snapshot that is only a seek. */
  protected reopenAt(seconds: number): void {
    const { media } = this;
    const { paused } = media;
    this.#reopening = this.snapshot.duration;
    media.load();
    if (!paused) media.play().catch(() => {});
    this.#seekWhenOpen(seconds);
  }

  protected hear(type: string): void {
    const { media } = this;
    if (type === 'emptied' && this.isReopening) return;
    if (type === 'durationchange') {
      this.#growths = isGrowingStream(media, this.#lastDuration) ? this.#growths + 1 : 0;
      this.#lastDuration = media.duration;
    }
    if (media.currentTime < media.duration && !media.ended) this.#lastHeard = media.currentTime;
    if (type === 'progress') this.#arrivals += 1;
    if (type === 'progress' || type === 'stalled') this.#isStalled = type === 'stalled';
    if (['timeupdate', 'seeking', 'seeked', 'waiting', 'pause'].includes(type)) {
      this.#hasJustAdvanced = type === 'timeupdate' && media.currentTime > this.#lastTime;
      this.#lastTime = media.currentTime;
      if (type === 'seeking') this.#awaitsSeeked = true;
      else if (type === 'timeupdate' || type === 'seeked') this.#awaitsSeeked = false;
    }
    if (this.#putOffSeek !== undefined) this.#seekWhenOpen(this.#putOffSeek);
    if (this.readyState > READY_STATES.HAVE_NOTHING && !media.seeking && !this.#awaitsSeeked)
      this.#reopening = undefined;
    this.#onEvent(type);
  }

  #seekWhenOpen(seconds: number): void {
    const { media } = this;
    const mustWait = this.readyState === READY_STATES.HAVE_NOTHING && seconds > 0 && seconds < Infinity;
    this.#putOffSeek = mustWait ? seconds : undefined;
    if (mustWait || !canReach(media, seconds)) return;
    const latest = media.duration - endMargin(media);
    this.#lastHeard = seconds > latest ? latest : seconds;
    media.currentTime = this.#lastHeard;
    this.#awaitsSeeked = media.seeking;
    this.#hasJustAdvanced = false;
  }
}
