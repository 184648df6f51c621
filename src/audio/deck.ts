import type { Preload } from '../attributes/record.js';
import { DescribedRecord } from './described-record.js';
import type { DeckEventType } from './events.js';
import { Lazy } from '../controllers/lazy.js';
import type { Followable } from './outputs/media.js';
import type { MotorTimes } from './outputs/motor.js';
import { OwnMedia } from './outputs/own-media.js';
import { PageMedia } from './outputs/page-media.js';
import { Playback } from './playback/playback.js';
import {
  type DescribedAudio,
  MAX_TRACKS,
  type RecordDescription,
  type RecordDetails,
  type RecordInfo,
  tracksOf,
} from './records/description.js';
import { type Fault, TOO_MANY_TRACKS } from './records/faults.js';
import { Side } from './records/side.js';
import type { Reading } from './records/tags.js';
import type { Source } from './records/track.js';
import { type GivenFiles, hasLists, learnKind, type Trial, tryFiles, tryLists } from './records/trial.js';
import { Sounds } from './sounds/sounds.js';

const SESSION_EVENTS: DeckEventType[] = ['play', 'pause', 'recordchange', 'trackchange', 'detailschange'];

export interface DeckHost {
  /** It is called in the middle of things, so it must not send requests. */
  onEvent(type: DeckEventType): void;
  /** A name for a track that has none, by its number from 1. */
  untitled(number: number): string;
  /** The page's and the visitor's. */
  languages(): readonly string[];
}

/** What a page's markup says. */
export interface DeckSettings {
  details: RecordDetails;
  audio: DescribedAudio;
  preload: Preload;
  preservesPitch: boolean;
  autoplay: boolean;
  loop: boolean;
  chapters: boolean;
  motor: MotorTimes;
  surfaceNoise: number;
  crossOrigin: string | null;
}

/** A record that a script, a sleeve or a drop has offered. */
export type OfferedRecord = { details: RecordDetails } & (GivenFiles | { audio: RecordDescription });

/** A player's workings, apart from its looks: playback, and all that feeds it or listens to it. */
export class Deck {
  readonly playback: Playback;
  readonly sounds: Sounds;
  readonly described: DescribedRecord;
  readonly #host: DeckHost;
  readonly #study = new Lazy(async () => {
    const { RecordStudy } = await import('./record-study.js');
    return new RecordStudy(this.playback, {
      reading: () => this.#reading,
      onNews: () => this.#onEvent('detailschange'),
      onLength: () => this.#onEvent('durationchange'),
    });
  });
  readonly #mediaSession = new Lazy(() => import('./media-session.js'));
  #output: OwnMedia | PageMedia = new OwnMedia();
  #chapters = false;
  #hasLeftPage = false;

  constructor(host: DeckHost) {
    this.#host = host;
    this.playback = new Playback(this.#output, {
      onEvent: (type) => this.#onEvent(type),
      onMeasured: () => this.#studyRecord(),
      rescue: (source, fault, options) => this.#rescue(source, fault, options),
    });
    this.sounds = new Sounds(this.playback);
    this.described = new DescribedRecord(this.playback, () => this.#reading);
  }

  /** The record that is on, with what its tags have said so far. */
  get record(): RecordInfo | undefined {
    return this.playback.side?.describe((number) => this.#host.untitled(number));
  }

  /** Our own `<audio>`, while that is what plays. */
  get ownElement(): HTMLMediaElement | undefined {
    return this.#output instanceof OwnMedia ? this.#output.media : undefined;
  }

  /** The page's element, while we follow it. */
  get followed(): PageMedia | undefined {
    return this.#output instanceof PageMedia ? this.#output : undefined;
  }

  /** Plays through the page's element, or without one through a new one of our own. */
  follow(media: Followable | undefined): void {
    this.sounds.scratch.close();
    this.#leaveSession();
    this.#output = media ? new PageMedia(media) : new OwnMedia();
    this.described.forget();
    this.playback.switchTo(this.#output);
    this.sounds.onNewOutput();
  }

  apply(settings: DeckSettings): void {
    const { details, audio, preload, preservesPitch, autoplay, loop, chapters, crossOrigin } = settings;
    const output = this.#output;
    this.playback.send({ type: 'set-loop', loop });
    output.setPreservesPitch(preservesPitch);
    if (output instanceof PageMedia) {
      this.described.setFollowedSrc(output.src, details);
    } else {
      output.setCrossOrigin(crossOrigin);
      output.setPreload(preload);
      output.setMotorTimes(settings.motor);
      this.described.setAudio(audio, details, { autoplay });
    }
    this.described.setDetails(details);
    this.sounds.setNoise(settings.surfaceNoise);
    if (chapters === this.#chapters) return;
    this.#chapters = chapters;
    this.#studyRecord();
  }

  /** Swaps the record unless the new one turns out not to play. Resolves to whether it went on. */
  async offer(record: OfferedRecord, options: { play: boolean }): Promise<boolean> {
    const { playback } = this;
    const { details } = record;
    const reading = this.#reading;
    if ('files' in record) return playback.offer(tryFiles(record, details, reading), options);
    if ((record.audio.tracks?.length ?? 0) > MAX_TRACKS) {
      playback.refuse(TOO_MANY_TRACKS);
      return false;
    }
    const tracks = tracksOf(record.audio);
    if (playback.paused && !hasLists(tracks)) {
      // With nothing to interrupt, start now: later, the user's gesture no longer counts.
      playback.put(new Side(details, tracks), options);
      return true;
    }
    const opened = hasLists(tracks)
      ? tryLists(tracks, details, reading)
      : { side: new Side(details, tracks) };
    return playback.offer(playback.paused ? Promise.resolve(opened) : this.#tryOut(opened), options);
  }

  /** Call it inside a gesture that starts the music, for all that is to sound once the gesture is over. */
  unlock(): void {
    this.sounds.outlet.unlock();
    if (this.playback.state.offer && this.#output instanceof OwnMedia) this.#output.unlock();
  }

  /** For `load()`, once the page's record is on again. */
  loadNow(): void {
    if (this.#output instanceof OwnMedia) this.#output.loadNow();
  }

  /** Takes up what it was finding out when it left. */
  enterPage(): void {
    if (!this.#hasLeftPage) return;
    this.#hasLeftPage = false;
    this.#studyRecord();
  }

  /** For a player that has left the page, and no longer follows anything on it. */
  leavePage(): void {
    this.playback.send({ type: 'remove' });
    this.#hasLeftPage = true;
    this.#study.useIfWanted((study) => study.leavePage());
    this.sounds.scratch.close();
    this.#leaveSession();
  }

  get #reading(): Reading {
    return {
      crossOrigin: this.#output.crossOrigin,
      languages: this.#host.languages(),
      chapters: this.#chapters,
    };
  }

  #onEvent(type: DeckEventType): void {
    this.sounds.onEvent(type);
    if (type === 'recordchange' || type === 'trackchange') this.#study.value?.onTrackChange();
    // A record that was edited or adopted is in the output already, which will not tell its length again.
    if (type === 'recordchange') this.#studyRecord();
    // A followed element's session is the page's.
    if (SESSION_EVENTS.includes(type) && !this.followed) this.#tellSession({ claim: type === 'play' });
    this.#host.onEvent(type);
  }

  /** Once the current track has loaded, finds out the rest behind playback. */
  #studyRecord(): void {
    const { track } = this.playback;
    const { duration, live, can } = this.#output;
    if (!track || !duration) return;
    track.source.failure = undefined;
    // What the browser calls endless may be a file, which the study finds out.
    if (!live || !can.beRead) track.source.duration = live ? Infinity : duration;
    this.#onEvent('detailschange');
    if (this.#hasLeftPage) return;
    void this.#study.get().then((study) => {
      if (study) study.start();
      else if (live) track.source.duration = Infinity;
    });
  }

  async #tryOut(opened: Trial | Promise<Trial>): Promise<Trial> {
    const [trial, part] = await Promise.all([opened, import('./record-study.js').catch(() => undefined)]);
    return part?.tryOut(trial, this.#reading) ?? trial;
  }

  /** For a list or an AIFF file that its URL did not give away. Resolves to whether it is being tried again. */
  async #rescue(source: Source, fault: Fault, options: { play: boolean }): Promise<boolean> {
    const { playback } = this;
    if (this.followed || !learnKind(source, fault) || source !== playback.track?.source) return false;
    const { listed, details } = playback.side!;
    if (source.kind === 'list') {
      await (this.described.isOn
        ? this.described.openLists(listed, details, options)
        : playback.offer(tryLists(listed, details, this.#reading), options));
    } else {
      playback.send({ type: 'reload' });
      if (options.play) playback.send({ type: 'play' });
    }
    return true;
  }

  #tellSession({ claim }: { claim: boolean }): void {
    if (claim) this.#mediaSession.use((session) => session.claimSession(this.playback));
    this.#mediaSession.useIfWanted((session) => session.updateSession(this.playback, this.record));
  }

  #leaveSession(): void {
    this.#mediaSession.useIfWanted((session) => session.leaveSession(this.playback));
  }
}
