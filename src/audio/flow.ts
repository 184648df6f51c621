/** Browsers retry a dead connection for half a minute, or for ever, and say nothing. */
const STARVED_MS = 16_000;
/** WebKit now and then stops for good with data in hand. */
const STUCK_MS = 4000;
/** Chromium fails a seek into the last frame of an MP3, so seeks stop this far short of the end. */
const END_SECONDS = 0.1;

/** Whether a media element's audio is arriving and moving, which its own properties do not always tell. */
export class Flow {
  /** The last position that was played or sought, short of the end. */
  reached = 0;
  /** A position that waits for the track's metadata, or 0. */
  pending = 0;
  #media: HTMLMediaElement;
  #onStarved: () => void;
  #onStuck: () => void;
  #advanced = false;
  #duration = NaN;
  #timer?: number;

  constructor(media: HTMLMediaElement, onStarved: () => void, onStuck: () => void) {
    this.#media = media;
    this.#onStarved = onStarved;
    this.#onStuck = onStuck;
  }

  /** WebKit can play on while its `readyState` says that it is waiting. */
  get moving(): boolean {
    const { paused, seeking, error, readyState } = this.#media;
    return !paused && !seeking && !error && (readyState > 2 || this.#advanced);
  }

  get atEnd(): boolean {
    const { ended, paused, duration, currentTime } = this.#media;
    return ended || (paused && duration - currentTime < END_SECONDS * 1.1);
  }

  /** WebKit can take a lost connection for the end, and jumps there while it is still loading. */
  get endedEarly(): boolean {
    return this.#media.networkState === 2 && this.#media.duration - this.reached > 9;
  }

  /** WebKit can hang for good when it is told a position before it knows the track. */
  seek(seconds: number): void {
    this.pending = !this.#media.readyState && seconds > 0 && seconds < Infinity ? seconds : 0;
    const last = this.#media.duration - END_SECONDS;
    if (!this.pending) this.#media.currentTime = seconds > last ? last : seconds;
  }

  /** Call it on `durationchange`. Firefox gives a live stream the length of what has arrived, which grows. */
  measureLength(): number {
    const { duration, buffered, networkState } = this.#media;
    const growing =
      duration > this.#duration && networkState === 2 && buffered.length && duration - buffered.end(0) < 1;
    this.#duration = duration;
    return growing ? Infinity : duration;
  }

  /** Takes note of any media event. */
  note(type: string): void {
    const media = this.#media;
    if (type === 'loadedmetadata' && this.pending) this.seek(this.pending);
    if (type === 'emptied') this.#duration = NaN;
    if (type === 'timeupdate' || type === 'waiting' || type === 'seeking') {
      this.#advanced = type === 'timeupdate' && media.currentTime > this.reached;
      if (type === 'seeking' || !media.ended) this.reached = media.currentTime;
    }
    if (type === 'waiting' || type === 'playing' || type === 'progress' || this.#advanced) this.#watch(0);
  }

  #watch(waitedMs: number): void {
    const media = this.#media;
    const { currentTime } = media;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (media.paused) return;
      if (media.readyState > 2) {
        if (media.currentTime === currentTime) this.#onStuck();
      } else if (waitedMs + STUCK_MS < STARVED_MS) this.#watch(waitedMs + STUCK_MS);
      else this.#onStarved();
    }, STUCK_MS);
  }
}
