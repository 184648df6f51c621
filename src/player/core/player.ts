import type { Engine } from '../engines/engine.js';
import { isRunning } from '../engines/wanted.js';
import { MAX_TRACKS } from '../formats/limits.js';
import type { Source } from '../formats/source.js';
import { learnKind } from '../tracks/candidate.js';
import {
  type DescribedAudio,
  type RecordDescription,
  type RecordDetails,
  type RecordInfo,
  tracksOf,
} from '../tracks/description.js';
import { diagnose, type Fault, TOO_MANY_TRACKS } from '../tracks/faults.js';
import { type GivenFiles, hasLists, openFiles, openLists, tryOut } from '../tracks/open-record.js';
import type { ReadOptions } from '../tracks/read-options.js';
import { Side } from '../tracks/side.js';
import { DescribedRecord } from './described-record.js';
import type { PlayerEvent, PlayerEventType } from './events.js';
import type { Page, Presence } from './page.js';
import { Playback } from './playback/playback.js';
import { RecordScanner } from './record-scanner.js';
import { DEFAULT_SETTINGS, detailsIn, engineSettingsIn, type Settings } from './settings.js';

/** A record that a script, a sleeve or a drop has offered. */
export type OfferedRecord = { details: RecordDetails } & (GivenFiles | { audio: RecordDescription });

/** A record player with no looks and no DOM. It owns the settings and the state, and every setter acts within the call. */
export class Player {
  /** What it is doing, and where the needle is. Seeks and a hand's requests go straight there. */
  readonly playback: Playback;
  readonly #page: Page;
  readonly #described: DescribedRecord;
  readonly #scanner: RecordScanner;
  readonly #listeners: ((event: PlayerEvent) => void)[] = [];
  #settings = DEFAULT_SETTINGS;
  #audio: DescribedAudio = {};
  #presence: Presence = 'new';
  #leavingTimer?: number;
  /** A described record has just gone on, and may yet autoplay. */
  #isRecordNew = false;
  #defaultRate = 1;
  /** The record that is on, and `defaultRate` as it was when that went on. */
  #start: { side?: Side; rate: number } = { rate: 1 };
  /** What has been set goes on to the next engine. What has not is left as that engine has it. */
  readonly #wasSet = { volume: false, muted: false };

  constructor(engine: Engine, page: Page) {
    this.#page = page;
    this.playback = new Playback(engine, {
      onEvent: (type) => this.#onPlaybackEvent(type),
      onMeasured: () => this.#scanner.scan(),
      diagnose: (source, code) => diagnose(source, code, this.#readOptions),
      rescue: (source, fault) => this.#rescue(source, fault),
    });
    this.#described = new DescribedRecord(this.playback, {
      details: () => detailsIn(this.#settings),
      readOptions: () => this.#readOptions,
      pickSpeed: (rpm) => this.pickSpeed(rpm),
      onNewRecord: () => this.#awaitAutoplay(),
    });
    this.#scanner = new RecordScanner(this.playback, {
      readOptions: () => this.#readOptions,
      pageLoaded: () => page.loaded(),
      onNews: () => this.#emit('detailschange'),
      onLength: () => this.#emit('durationchange'),
    });
    engine.want(engineSettingsIn(this.#settings));
  }

  /** Listeners are called a microtask later, as a media element's never are within the call, and so may send requests. */
  listen(listener: (event: PlayerEvent) => void): void {
    this.#listeners.push(listener);
  }

  // Settings

  get settings(): Settings {
    return this.#settings;
  }

  set(changes: Partial<Settings>): void {
    const { chapters, tracklist } = this.#settings;
    this.#settings = { ...this.#settings, ...changes };
    this.engine.want(engineSettingsIn(this.#settings));
    this.#described.updateDetails();
    if ('loop' in changes) this.playback.send({ type: 'set-loop', loop: this.#settings.loop });
    if ('speed' in changes) this.playback.send({ type: 'pick-speed', rpm: undefined });
    if (chapters !== this.#settings.chapters || tracklist !== this.#settings.tracklist) this.#scanner.scan();
    this.engine.want({ rate: this.rate });
    this.#emit('settingschange');
  }

  get volume(): number {
    return this.engine.status.volume;
  }

  set volume(volume: number) {
    this.#wasSet.volume = true;
    this.engine.want({ volume });
  }

  get muted(): boolean {
    return this.engine.status.muted;
  }

  set muted(muted: boolean) {
    this.#wasSet.muted = true;
    this.engine.want({ muted });
  }

  // Speed

  /** The platter's rpm, before the pitch is added. */
  get speed(): number {
    return this.playback.state.pickedSpeed ?? this.#settings.speed ?? this.#cutRpm * this.#start.rate;
  }

  /** It lasts as long as the record. */
  pickSpeed(rpm: number | undefined): void {
    this.playback.send({ type: 'pick-speed', rpm });
    this.engine.want({ rate: this.rate });
  }

  /** As `playbackRate`. Setting it picks a speed. */
  get rate(): number {
    return (this.speed / this.#cutRpm) * this.#pitchFactor;
  }

  set rate(rate: number) {
    this.pickSpeed((rate * this.#cutRpm) / this.#pitchFactor);
  }

  /** The rate that each new record starts at. */
  get defaultRate(): number {
    return this.#defaultRate;
  }

  set defaultRate(rate: number) {
    if (rate === this.#defaultRate) return;
    this.#defaultRate = rate;
    this.#emit('ratechange');
  }

  get #cutRpm(): number {
    return (this.playback.side?.details ?? this.#settings).rpm;
  }

  get #pitchFactor(): number {
    return 1 + this.#settings.pitch / 100;
  }

  // The engine

  get engine(): Engine {
    return this.playback.engine;
  }

  /** Goes on with another engine, and with `audio` as what the page describes. */
  useEngine(engine: Engine, audio: DescribedAudio): void {
    const { volume, muted } = this;
    const rateOfPage = engine.followed?.rateOtherThan(1);
    engine.want(engineSettingsIn(this.#settings));
    this.#described.forget();
    this.playback.switchTo(engine);
    if (this.#wasSet.volume) engine.want({ volume });
    if (this.#wasSet.muted) engine.want({ muted });
    this.#emit('enginechange');
    this.describe(audio);
    if (rateOfPage) this.rate = rateOfPage;
    else engine.want({ rate: this.rate });
  }

  // Records

  /** The record that is on, with what its tags have said so far. */
  get record(): RecordInfo | undefined {
    const { side, state } = this.playback;
    return side?.describe(state.track, (number) => this.#page.untitled(number));
  }

  /** Tells it what the page's markup names, which goes on if it has changed. A followed engine's source comes first. */
  describe(audio: DescribedAudio): void {
    const { followed } = this.engine;
    this.#audio = audio;
    if (followed) this.#described.setFollowedSrc(followed.src);
    else this.#described.setAudio(audio);
  }

  /** The same, and it also goes back on if another record has taken its place. */
  reclaim(audio: DescribedAudio): void {
    if (!this.#described.isOn) this.#described.forget();
    this.describe(audio);
  }

  /** Loads the described record afresh. */
  load(): void {
    const { playback, engine } = this;
    if (engine.followed) return engine.followed.reload();
    // Pages often call this straight after setting `src`, which has loaded it already.
    if (this.#isRecordNew && playback.position === 0) this.pickSpeed(undefined);
    else this.#described.forget();
    this.describe(this.#audio);
    engine.want({ loadsNow: true });
  }

  /** Swaps the record unless the new one turns out not to play. Resolves to whether it went on. */
  async offer(record: OfferedRecord, options: { play: boolean }): Promise<boolean> {
    const { playback } = this;
    const { details } = record;
    const readOptions = this.#readOptions;
    this.#isRecordNew = false;
    if ('files' in record) return playback.offer(openFiles(record, details, readOptions), options);
    if ((record.audio.tracks?.length ?? 0) > MAX_TRACKS) {
      playback.refuse(TOO_MANY_TRACKS);
      return false;
    }
    const tracks = tracksOf(record.audio, readOptions.absoluteUrl);
    const { broken, isNative } = this.engine.status;
    // A custom element may play what the browser cannot try, so only its sound is worth the risk of a refusal.
    const hasRecordToLose = !playback.stopped || (!!playback.side && !broken && isNative);
    if (!hasRecordToLose && !hasLists(tracks)) {
      // With nothing to lose, start now: later, the user's gesture no longer counts.
      playback.put(new Side(details, tracks), options);
      return true;
    }
    const opened = hasLists(tracks)
      ? openLists(tracks, details, readOptions)
      : Promise.resolve({ side: new Side(details, tracks) });
    const candidate = hasRecordToLose ? opened.then((found) => tryOut(found, readOptions)) : opened;
    return playback.offer(candidate, options);
  }

  eject(): void {
    this.#isRecordNew = false;
    this.playback.put(undefined, { play: false });
  }

  // Playing

  play(): Promise<void> {
    this.#isRecordNew = false;
    return this.playback.play();
  }

  pause(): void {
    this.#isRecordNew = false;
    this.playback.send({ type: 'pause' });
  }

  /** Not within the call, since `autoplay` may be about to be set or removed. */
  #awaitAutoplay(): void {
    this.#isRecordNew = true;
    queueMicrotask(() => this.#autoplay());
  }

  #autoplay(): void {
    // One that has never been on a page waits until it is.
    if (!this.#isRecordNew || this.#presence === 'new') return;
    this.#isRecordNew = false;
    if (this.#settings.autoplay && this.#presence === 'on-page') this.playback.send({ type: 'autoplay' });
  }

  // Coming and going

  get presence(): Presence {
    return this.#presence;
  }

  enterPage(): void {
    clearTimeout(this.#leavingTimer);
    this.#setPresence('on-page');
    this.engine.want({ isResting: false });
    this.#scanner.resume();
    this.#autoplay();
  }

  /** As with `<audio>`, one that is put back within the same task plays on. */
  leavePage(): void {
    this.#setPresence('leaving');
    this.#leavingTimer = setTimeout(() => {
      // What a page's own element plays is not ours to stop.
      if (!this.engine.followed) this.playback.send({ type: 'remove' });
      this.engine.want({ isResting: true });
      this.#scanner.suspend();
      this.#setPresence('gone');
    });
  }

  #setPresence(presence: Presence): void {
    this.#presence = presence;
    this.#emit('presencechange');
  }

  // What happens by itself

  get #readOptions(): ReadOptions {
    const { probe, status } = this.engine;
    const { crossOrigin } = status;
    const { chapters, tracklist } = this.#settings;
    const { absoluteUrl, isImage, languages } = this.#page;
    return { crossOrigin, probe, chapters, tracklist, absoluteUrl, isImage, languages: languages() };
  }

  /** It is called in the middle of things, so it must not send requests. */
  #onPlaybackEvent(type: PlayerEventType): void {
    if (this.engine.followed) queueMicrotask(() => this.#keepUpWithFollowed(type));
    this.#emit(type);
    if (type === 'recordchange' || type === 'trackchange') this.#scanner.onTrackChange();
    if (type === 'recordchange') this.#onRecordChange();
  }

  #onRecordChange(): void {
    const { side, engine } = this.playback;
    if (!side?.isSameRecordAs(this.#start.side)) this.#start = { side, rate: this.#defaultRate };
    // One that was edited or adopted is in the engine already, which will not tell its length again.
    this.#scanner.scan();
    if (!engine.followed) engine.want({ rate: this.rate });
  }

  /** The page may give its own element another source or rate, and the player follows. */
  #keepUpWithFollowed(type: PlayerEventType): void {
    const { followed } = this.engine;
    if (!followed) return;
    this.#described.setFollowedSrc(followed.src);
    const rate = type === 'ratechange' && followed.rateOtherThan(this.rate);
    if (rate) this.rate = rate;
    // Only now, after `useEngine` has taken up any rate that the page had set.
    if (type === 'recordchange') this.engine.want({ rate: this.rate });
  }

  #emit(type: PlayerEventType): void {
    const event = { type, fault: this.playback.state.fault };
    queueMicrotask(() => this.#listeners.forEach((listener) => listener(event)));
  }

  /** For a list, or a file to convert, that its URL did not give away. Resolves to whether it is being tried again. */
  async #rescue(source: Source, fault: Fault): Promise<boolean> {
    const { playback } = this;
    if (this.engine.followed || !learnKind(source, fault, this.engine.probe)) return false;
    if (source !== playback.track?.source) return false;
    const options = { play: isRunning(this.engine.wanted) };
    const { listed, details } = playback.side!;
    if (source.kind === 'list') {
      await (this.#described.isOn
        ? this.#described.openLists(listed, options)
        : playback.offer(openLists(listed, details, this.#readOptions), options));
    } else {
      playback.send({ type: 'reload' });
      if (options.play) playback.send({ type: 'play' });
    }
    return true;
  }
}
