import { waitsForPlay } from '../../formats/source.js';
import { NOT_SUPPORTED } from '../../tracks/faults.js';
import { browser } from '../browsers/browser.js';
import { isVolumeLocked } from '../browsers/volume-lock.js';
import {
  type Followable,
  NETWORK_STATES,
  playableRate,
  READY_STATES,
  setSinkIdOf,
} from '../element/media.js';
import type { WatchedMedia } from '../element/watched-media.js';
import type { Abilities, Followed, MediaTransport, Ranges, Snapshot } from '../transport.js';
import {
  type Controls,
  isRunning,
  isSameRate,
  type Load,
  newSeek,
  NOTHING_WANTED,
  type Wanted,
} from '../wanted.js';
import { BorrowedSettings } from './borrowed-settings.js';
import { FilledInMedia } from './filled-in-media.js';
import { PendingCommand } from './pending-command.js';

/** Stands for what plays without a URL that we can see, such as a `srcObject`. */
const UNNAMED_SOURCE = 'about:blank';

/** The page's own `<audio>`, or anything like it. It gets no ramps or fades, since the page may have a use for its settings. */
export class FollowedMedia implements MediaTransport, Followed {
  readonly followed: Followed = this;
  readonly #element: Followable;
  readonly #media: FilledInMedia;
  readonly #watched: WatchedMedia;
  readonly #command: PendingCommand;
  readonly #borrowed: BorrowedSettings;
  readonly #onChange: () => void;
  readonly #listening = new AbortController();
  #wanted = NOTHING_WANTED;
  #load: Load = {};
  /** How the element was when it was last read. */
  #last = { src: '', isOpen: false };
  /** Whether the `emptied` that is on its way is of a load that is known already. */
  #isEmptying = false;
  /** As it was last set, by us or the page. The element may take it up later. */
  #rate: number;
  /** First the player has to hear which file it is. */
  #formats?: 'failing' | 'failed';
  #refusal?: unknown;

  constructor(element: Followable, onChange: () => void) {
    const media = new FilledInMedia(element);
    this.#element = element;
    this.#media = media;
    this.#onChange = onChange;
    this.#watched = browser().watch(media, (type) => this.#onEvent(type));
    this.#command = new PendingCommand(media, onChange);
    this.#borrowed = new BorrowedSettings(element, media);
    this.#rate = media.playbackRate || 1;
    this.#last = this.#reading;
    // A `<source>` fails by itself, and its element says nothing.
    const options = { capture: true, signal: this.#listening.signal };
    element.addEventListener(
      'error',
      ({ target }) => target === this.#lastFormat && this.#failFormats(),
      options,
    );
    // It may have failed before we came.
    setTimeout(() => {
      const hasNoSource = media.networkState === NETWORK_STATES.NETWORK_NO_SOURCE && !media.error;
      if (hasNoSource && this.#lastFormat) this.#failFormats();
    });
  }

  get snapshot(): Snapshot {
    this.#noticeNewLoad();
    const seen = this.#watched.snapshot;
    const error = this.#formats === 'failed' ? NOT_SUPPORTED : seen.error;
    const told = this.#command.activity;
    return {
      ...seen,
      load: this.#load,
      activity: told ?? seen.activity,
      isWaiting: seen.isWaiting || told === 'running',
      // Its connection is the page's business.
      isStarved: false,
      error,
      refusal: this.#refusal,
      currentSrc: seen.currentSrc || (this.#formats ? this.src : ''),
    };
  }

  get ranges(): Ranges {
    return this.#media;
  }

  get controls(): Controls {
    const { volume, muted, crossOrigin } = this.#media;
    return { volume, muted, crossOrigin, rate: this.#rate, sinkId: this.#element.sinkId ?? '' };
  }

  get can(): Abilities {
    const element = this.#element;
    const isNative = this.#isNative;
    return {
      changeRate: 'playbackRate' in element,
      changeVolume: 'volume' in element && !isVolumeLocked(),
      mute: 'muted' in element,
      playFiles: isNative,
      beRead: isNative && this.src !== UNNAMED_SOURCE,
    };
  }

  get src(): string {
    const named = this.#element.src || this.#media.currentSrc || (this.#formats && this.#lastFormat?.src);
    return named || (this.#media.duration > 0 ? UNNAMED_SOURCE : '');
  }

  rateOtherThan(ours: number): number | undefined {
    return isSameRate(this.#rate, ours) || isSameRate(this.#rate, playableRate(ours))
      ? undefined
      : this.#rate;
  }

  reload(): void {
    this.#media.load();
  }

  want(wanted: Wanted): void {
    const before = this.#wanted;
    const media = this.#media;
    const isNewLoad = wanted.load !== this.#load;
    const seek = newSeek(before, wanted);
    this.#wanted = wanted;
    if (wanted.volume !== media.volume) media.volume = wanted.volume;
    if (wanted.muted !== media.muted) media.muted = wanted.muted;
    if (wanted.loopsSource !== before.loopsSource) this.#borrowed.setLoop(wanted.loopsSource);
    this.#applyRate(wanted);
    if (!isRunning(wanted) && wanted.motion !== before.motion) this.#stop();
    // The element has to be rid of a source that waits, before it may preload again.
    const waits = waitsForPlay(wanted.load.source);
    if (waits) this.#borrowed.takePreload();
    if (isNewLoad) this.#put(wanted.load);
    if (!waits) this.#borrowed.givePreloadBack();
    if (seek) this.#watched.seek(seek.seconds);
    if (isRunning(wanted) && (isNewLoad || !isRunning(before))) this.#start();
  }

  setSinkId(id: string): Promise<void> {
    return setSinkIdOf(this.#element, id);
  }

  dispose(): void {
    this.#listening.abort();
    this.#watched.dispose();
    this.#command.forget();
    if (waitsForPlay(this.#load.source)) this.#put({});
    this.#borrowed.giveBack();
  }

  get #isNative(): boolean {
    return this.#element.matches('audio, video');
  }

  get #lastFormat(): HTMLSourceElement | undefined {
    return [...this.#element.querySelectorAll<HTMLSourceElement>(':scope > source')].at(-1);
  }

  #applyRate({ rate, preservesPitch }: Wanted): void {
    if (this.rateOtherThan(rate) !== undefined && this.can.changeRate) {
      this.#rate = playableRate(rate);
      this.#borrowed.takePitch();
      this.#borrowed.setPitch(preservesPitch);
      this.#watched.setRate(rate);
      if (isSameRate(rate, 1)) this.#borrowed.givePitchBack();
    }
    this.#borrowed.setPitch(preservesPitch);
  }

  #put(load: Load): void {
    const element = this.#element;
    const { source } = load;
    const isOther = source?.src !== this.src;
    this.#beginLoad(load);
    this.#isEmptying = this.#isNative && this.#media.networkState !== NETWORK_STATES.NETWORK_EMPTY;
    if (!source) element.removeAttribute('src');
    if (source && isOther) element.src = source.src;
    else if (!waitsForPlay(source)) this.reload();
    this.#last = this.#reading;
  }

  get #reading(): { src: string; isOpen: boolean } {
    return {
      src: this.#element.src ?? '',
      isOpen: this.#watched.snapshot.readyState > READY_STATES.HAVE_NOTHING,
    };
  }

  /** A page may set `src` and use the player in one breath, which is before the element says so. */
  #noticeNewLoad(): void {
    const [before, now] = [this.#last, this.#reading];
    this.#last = now;
    const isNew = !now.isOpen && (before.isOpen || (now.src !== before.src && now.src !== ''));
    if (!isNew || !this.#isNative) return;
    this.#beginLoad({});
    this.#isEmptying = true;
  }

  #beginLoad(load: Load): void {
    this.#load = load;
    this.#formats = undefined;
    this.#watched.reset();
  }

  #start(): void {
    if (this.snapshot.activity === 'running') return;
    this.#refusal = undefined;
    this.#media.play().catch((reason: unknown) => {
      if (this.#command.activity !== 'running') return;
      this.#refusal = reason;
      this.#command.giveUpOn('running');
    });
    // A real media element answers at once, so one that is still paused has refused.
    if (!this.#isNative) this.#command.expect('running');
  }

  #stop(): void {
    if (this.snapshot.activity !== 'running') return;
    this.#media.pause();
    this.#command.expect('stopped');
  }

  #onEvent(type: string): void {
    if (type === 'play' || type === 'pause') this.#command.onAnswer();
    if (type === 'ratechange') this.#rate = this.#media.playbackRate || this.#rate;
    this.#noticeNewLoad();
    if (type === 'emptied' && !this.#isEmptying) this.#beginLoad({});
    if (type === 'emptied' || type === 'loadstart') this.#isEmptying = false;
    this.#onChange();
  }

  #failFormats(): void {
    if (this.#formats) return;
    this.#formats = 'failing';
    this.#onChange();
    setTimeout(() => {
      this.#formats &&= 'failed';
      this.#onChange();
    });
  }
}
