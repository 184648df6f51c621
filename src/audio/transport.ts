import { clamp } from '../math/numbers.js';
import { Drive } from './drive.js';
import { diagnose, type Fault, NETWORK_ERROR } from './faults.js';
import { Flow } from './flow.js';
import { cue, type Side, type Track } from './record.js';

/** A media event's name, `trackchange`, `details` when more is known of the record, or `motor` when the speed moves. */
export type Notify = (type: string) => void;

const PASSED_ON =
  'canplay canplaythrough durationchange emptied loadeddata loadedmetadata loadstart playing progress seeked seeking stalled timeupdate waiting';
const HANDLED = ' play pause ended error ratechange volumechange';
const RESTART_SECONDS = 3;

/** Plays a side through one media element: the player's own, or the page's, which gets no ramps or fades. */
export class Transport {
  side?: Side;
  index = 0;
  fault?: Fault;
  #loop = false;
  readonly media: HTMLMediaElement;
  #notify: Notify;
  #drive?: Drive;
  /** Only ever sets the rate. */
  #pageDrive?: Drive;
  #flow: Flow;
  #listening = new AbortController();
  #rate: number;
  #volume = 1;
  #braking = false;
  #announcedPaused = true;
  #announcedEnd = false;
  /** Set while a hand has the record or the arm. The media element waits, and this is the state instead. */
  #hold?: { paused: boolean; wasPaused: boolean; time: number };

  constructor(media: HTMLMediaElement, own: boolean, notify: Notify) {
    this.media = media;
    this.#notify = notify;
    this.#rate = media.playbackRate;
    this.#flow = new Flow(
      media,
      () => own && this.#onError(NETWORK_ERROR),
      () => own && this.#reload(true),
    );
    if (own) this.#drive = new Drive(media);
    for (const type of (PASSED_ON + HANDLED).split(' ')) {
      media.addEventListener(type, () => this.#onMediaEvent(type), { signal: this.#listening.signal });
    }
  }

  get track(): Track | undefined {
    return this.side?.tracks[this.index];
  }

  get live(): boolean {
    return this.track?.duration === Infinity;
  }

  get paused(): boolean {
    const { media } = this;
    const betweenTracks = media.ended && !this.ended && !this.#announcedPaused;
    return this.#hold?.paused ?? (this.#braking || !!media.error || (media.paused && !betweenTracks));
  }

  get ended(): boolean {
    return this.#flow.atEnd && !this.#hold && !this.#loop && !this.side?.tracks[this.index + 1];
  }

  get holding(): boolean {
    return !!this.#hold;
  }

  /** The rate at which the position is really moving. */
  get runningRate(): number {
    return this.#flow.moving && !this.#hold ? this.media.playbackRate : 0;
  }

  get currentTime(): number {
    return this.#hold?.time ?? (this.#flow.pending || this.media[this.ended ? 'duration' : 'currentTime']);
  }

  set currentTime(seconds: number) {
    const hold = this.#hold;
    if (this.live) return;
    // The brake would carry it past the place that is asked for.
    if (this.#braking) this.#halt();
    if (hold) {
      hold.time = clamp(seconds, 0, this.track?.duration || 0);
      this.#notify('timeupdate');
    } else this.#flow.seek(seconds);
  }

  /** Seconds into the side. */
  get position(): number {
    return (this.side?.starts[this.index] ?? 0) + this.currentTime;
  }

  set position(seconds: number) {
    const starts = this.side?.starts ?? [0, 0];
    const index = Math.max(
      0,
      starts.slice(0, -1).findLastIndex((start) => start <= seconds),
    );
    if (index !== this.index) this.select(index);
    this.currentTime = clamp(seconds - starts[index], 0, starts[index + 1] - starts[index]);
  }

  get volume(): number {
    return this.#drive ? this.#volume : this.media.volume;
  }

  set volume(volume: number) {
    if (volume === this.volume) return;
    this.#volume = volume;
    if (!this.#drive?.fader.active) this.media.volume = volume;
    if (this.#drive) this.#notify('volumechange');
  }

  setLoop(loop: boolean): void {
    // The media element loops one track without a gap. The page's keeps its own setting until ours changes.
    if (this.#drive || loop || this.#loop) this.media.loop = loop && !this.side?.tracks[1];
    this.#loop = loop;
  }

  setRate(rate: number): void {
    if (Math.abs(rate - this.#rate) < 1e-9) return;
    const { media } = this;
    this.#rate = rate;
    if (!this.#drive) (this.#pageDrive ??= new Drive(media)).setRate(rate);
    else if (!media.paused && !this.#braking) this.#drive.ramp(media.playbackRate, rate, Math.max(1, rate));
    if (this.#drive) this.#notify('ratechange');
  }

  /** `inPlace` is for a side whose current track is in the media element already. */
  load(side?: Side, inPlace = false): void {
    this.side?.release();
    this.side = side;
    const held = this.#hold;
    this.fault = this.#hold = undefined;
    // The volume has to come back, though the hand has nothing left to let go of.
    if (held) this.letGo();
    if (!inPlace || !side?.tracks[this.index]) this.index = this.#flow.pending = 0;
    if (inPlace) return this.#learn();
    this.#halt();
    if (side) return this.select(0);
    this.media.removeAttribute('src');
    this.media.load();
  }

  select(index: number, play = !this.paused): void {
    const track = this.side?.tracks[index];
    if (!track) return;
    const changed = index !== this.index;
    if (this.#braking) this.#halt();
    this.index = index;
    this.fault = undefined;
    this.#flow.pending = 0;
    if (this.#drive) cue(this.media, track);
    else this.media.src = track.src;
    if (this.#hold) this.#hold.time = 0;
    else if (play) this.#run();
    if (changed) this.#notify('trackchange');
  }

  /** To the start of this track, or near that to the one before. */
  previous(): void {
    if (this.index && this.currentTime < RESTART_SECONDS) this.select(this.index - 1);
    else this.currentTime = 0;
  }

  /** Starts the media element at once, so that this may be called inside a user's gesture. */
  play(): Promise<void> {
    const { media } = this;
    if (this.#hold) {
      this.#hold.paused = false;
      return Promise.resolve(this.#announce());
    }
    if (media.error || this.fault?.code === NETWORK_ERROR) this.#reload(false);
    else if (this.ended) this.position = 0;
    this.#braking = false;
    this.#drive?.ramp(media.paused ? 0 : media.playbackRate, this.#rate, this.#rate);
    return this.#run();
  }

  pause(): void {
    if (this.#hold) this.#hold.paused = true;
    else if (this.#drive && this.runningRate) {
      if (this.#braking) return;
      this.#braking = true;
      this.#drive.ramp(this.media.playbackRate, 0, this.#rate, () => this.#halt());
    } else this.#halt();
    this.#announce();
  }

  /** Stops the sound for a hand, without pausing. */
  hold(): void {
    this.#hold ??= { paused: this.paused, wasPaused: this.paused, time: this.currentTime };
    this.#braking = false;
    if (this.#drive) this.#drive.fade(0, () => this.#halt());
    else this.#halt();
  }

  /** The motor takes over from where the hand left it, if the deck is playing. */
  letGo(): void {
    const hold = this.#hold;
    this.#drive?.fade(this.#volume, () => (this.media.volume = this.#volume));
    if (!hold) return;
    this.#hold = undefined;
    this.currentTime = hold.time;
    if (hold.paused) return this.#halt();
    // `play()` at the very end would start again from the top.
    if (hold.time >= this.media.duration) return this.#onEnded();
    // A platter that ran on under the hand is at speed already.
    this.#drive?.ramp(hold.wasPaused ? 0 : this.#rate, this.#rate, this.#rate);
    void this.#run();
  }

  /** Shows a fault. The record that is on is left as it is. */
  report(fault: Fault): void {
    this.fault = fault;
    this.#notify('error');
  }

  /** Lets go of the media element. The page's own plays on. */
  dispose(): void {
    if (this.#drive) this.load();
    else this.side?.release();
    this.#listening.abort();
  }

  #reload(play: boolean): void {
    const { currentTime } = this;
    this.select(this.index, play);
    this.currentTime = currentTime;
  }

  #run(): Promise<void> {
    const { media } = this;
    const started = media.play();
    // A caller who waits is told; one who does not is spared an unhandled rejection.
    started.catch(() => this.#announce());
    if (media.paused) this.#drive?.motor.stop();
    this.#announce();
    return started;
  }

  #halt(): void {
    this.#drive?.motor.stop();
    this.media.pause();
    this.#braking = false;
    this.#announce();
  }

  #announce(): void {
    const { paused } = this;
    const changed = paused !== this.#announcedPaused;
    this.#announcedPaused = paused;
    this.#announcedEnd &&= paused;
    this.#notify(changed ? (paused ? 'pause' : 'play') : 'motor');
  }

  #onEnded(): void {
    const next = this.side?.tracks[this.index + 1] ? this.index + 1 : this.#loop ? 0 : -1;
    if (next >= 0) return this.select(next, !this.#announcedPaused);
    this.#halt();
    // Some browsers follow a seek to the end with an `ended` of their own.
    if (!this.#announcedEnd) this.#notify('ended');
    this.#announcedEnd = true;
  }

  async #onError(code: number): Promise<void> {
    const { track } = this;
    this.#hold = undefined;
    this.#halt();
    const fault = track && (await diagnose(track, code));
    if (fault && track === this.track && this.paused) this.report(fault);
  }

  #onMediaEvent(type: string): void {
    const { media } = this;
    this.#flow.note(type);
    // WebKit can leave out `durationchange` when the last track was as long.
    if (type === 'durationchange' || type === 'loadedmetadata') this.#learn();
    if (type === 'play' || type === 'pause' || type === 'emptied') this.#announce();
    if (type === 'ended' && media.ended && !this.#hold) {
      if (this.#drive && this.#flow.endedEarly) {
        media.currentTime = this.#flow.reached;
        void this.#onError(NETWORK_ERROR);
      } else this.#onEnded();
    }
    if (type === 'error' && media.error) void this.#onError(media.error.code);
    if (type === 'ratechange' && !this.#drive) this.#rate = media.playbackRate || this.#rate;
    // Our own ramps and fades are not news.
    if (type === 'ratechange' || type === 'volumechange') this.#notify(this.#drive ? 'motor' : type);
    else if (PASSED_ON.split(' ').includes(type)) this.#notify(type);
  }

  #learn(): void {
    const { side, track, media } = this;
    this.#announce();
    if (!side || !track || !media.duration) return;
    track.duration = track.file ? media.duration : this.#flow.measureLength();
    void side.learn(track, media.crossOrigin, () => this.#notify('details'));
  }
}
