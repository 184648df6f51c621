import type { Preload } from '../attributes/record.js';
import { DescribedRecord } from './described-record.js';
import type { DeckEventType } from './events.js';
import type { Followable } from './outputs/media.js';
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
import { TOO_MANY_TRACKS } from './records/faults.js';
import { tryFiles } from './records/files.js';
import { Side } from './records/side.js';
import { Survey } from './records/survey.js';
import { loadTags, wantsTags } from './records/tags.js';
import { tryFirstTrack } from './records/trial.js';
import { ScratchSound } from './scratch/scratch-sound.js';

const SESSION_EVENTS: DeckEventType[] = ['play', 'pause', 'recordchange', 'trackchange', 'detailschange'];

export interface DeckHost {
  /** It is called in the middle of things, so it must not send requests. */
  onEvent(type: DeckEventType): void;
  /** A name for a track that has none, by its number from 1. */
  untitled(number: number): string;
}

/** What a page's markup says. */
export interface DeckSettings {
  details: RecordDetails;
  audio: DescribedAudio;
  preload: Preload;
  preservesPitch: boolean;
  autoplay: boolean;
  loop: boolean;
  crossOrigin: string | null;
}

/** A record that a script, a sleeve or a drop has offered. */
export type OfferedRecord = { details: RecordDetails } & ({ files: Blob[] } | { audio: RecordDescription });

/** A player's workings, apart from its looks: playback, and all that feeds it or listens to it. */
export class Deck {
  readonly playback: Playback;
  readonly scratch: ScratchSound;
  readonly described: DescribedRecord;
  readonly #host: DeckHost;
  readonly #survey = new Survey(() => this.#onEvent('detailschange'));
  /** Aborted while the player is off the page that it has been on. */
  #presence = new AbortController();
  /** Aborted when the track changes, since reading its tags takes connections that the next one needs. */
  #onTrack = new AbortController();
  #output: OwnMedia | PageMedia = new OwnMedia();
  /** Loaded on the first play; it gives undefined if that fails. */
  #mediaSession?: Promise<typeof import('./media-session.js') | undefined>;

  constructor(host: DeckHost) {
    this.#host = host;
    this.playback = new Playback(this.#output, {
      onEvent: (type) => this.#onEvent(type),
      onMeasured: () => this.#studyRecord(),
    });
    this.scratch = new ScratchSound(this.playback);
    this.described = new DescribedRecord(this.playback);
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
    this.scratch.close();
    this.#leaveSession();
    this.#output = media ? new PageMedia(media) : new OwnMedia();
    this.described.forget();
    this.playback.switchTo(this.#output);
  }

  apply({ details, audio, preload, preservesPitch, autoplay, loop, crossOrigin }: DeckSettings): void {
    const output = this.#output;
    this.playback.send({ type: 'set-loop', loop });
    output.setPreservesPitch(preservesPitch);
    if (output instanceof PageMedia) {
      this.described.setFollowedSrc(output.src, details);
    } else {
      output.setCrossOrigin(crossOrigin);
      output.setPreload(preload);
      this.described.setAudio(audio, details, { autoplay });
    }
    this.described.setDetails(details);
  }

  /** Swaps the record unless the new one turns out not to play. Resolves to whether it went on. */
  async offer(record: OfferedRecord, options: { play: boolean }): Promise<boolean> {
    const { playback } = this;
    const items = 'files' in record ? record.files : record.audio.tracks;
    if (items && items.length > MAX_TRACKS) {
      playback.refuse(TOO_MANY_TRACKS);
      return false;
    }
    if ('files' in record) return playback.offer(tryFiles(record.files, record.details), options);
    const side = new Side(record.details, tracksOf(record.audio));
    if (!playback.paused) return playback.offer(tryFirstTrack(side, this.#output.crossOrigin), options);
    // With nothing to interrupt, start now: later, the user's gesture no longer counts.
    playback.put(side, options);
    return true;
  }

  /** For `load()`, once the page's record is on again. */
  loadNow(): void {
    if (this.#output instanceof OwnMedia) this.#output.loadNow();
  }

  /** Takes up what it was finding out when it left. */
  enterPage(): void {
    if (!this.#presence.signal.aborted) return;
    this.#presence = new AbortController();
    this.#studyRecord();
  }

  /** For a player that has left the page, and no longer follows anything on it. */
  leavePage(): void {
    this.playback.send({ type: 'remove' });
    this.#presence.abort();
    this.#leaveTrack();
    this.#survey.stop();
    this.scratch.close();
    this.#leaveSession();
  }

  #onEvent(type: DeckEventType): void {
    if (type === 'recordchange' || type === 'trackchange') this.scratch.closeIfStale();
    if (type === 'trackchange') this.#leaveTrack();
    // A record that was edited or adopted is in the output already, which will not tell its length again.
    if (type === 'recordchange') this.#studyRecord();
    // A followed element's session is the page's.
    if (SESSION_EVENTS.includes(type) && !this.followed) void this.#tellSession({ claim: type === 'play' });
    this.#host.onEvent(type);
  }

  /** Once the current track has loaded, finds out its tags and the other tracks' lengths, behind playback. */
  #studyRecord(): void {
    const { side, track } = this.playback;
    const { duration, live, crossOrigin, can } = this.#output;
    if (!side || !track || !duration) return;
    const { source } = track;
    const tell = (): void => this.#onEvent('detailschange');
    source.duration = live && !source.file ? Infinity : duration;
    tell();
    if (this.#presence.signal.aborted) return;
    // The first track's tags name the whole record.
    const { signal } = track === side.tracks[0] ? this.#presence : this.#onTrack;
    if (can.beRead && wantsTags(side, track)) void loadTags(source, crossOrigin, signal).then(tell);
    this.#survey.start(side, crossOrigin);
  }

  #leaveTrack(): void {
    this.#onTrack.abort();
    this.#onTrack = new AbortController();
    this.#survey.giveWayTo(this.playback.track?.source);
  }

  async #tellSession({ claim }: { claim: boolean }): Promise<void> {
    if (claim) this.#mediaSession ??= import('./media-session.js').catch(() => undefined);
    const session = await this.#mediaSession;
    if (claim) session?.claimSession(this.playback);
    session?.updateSession(this.playback, this.record);
  }

  #leaveSession(): void {
    void this.#mediaSession?.then((session) => session?.leaveSession(this.playback));
  }
}
