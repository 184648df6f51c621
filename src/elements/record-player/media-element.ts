import { type Media, NETWORK_STATES, READY_STATES } from '../../audio/outputs/media.js';
import type { Playback } from '../../audio/playback/playback.js';
import type { RecordDescription, RecordInfo } from '../../audio/records/description.js';
import { DeckElement } from './deck-element.js';
import { withinTrack } from '../../audio/records/time-ranges.js';
import { readRecord } from './read-record.js';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- They are assigned below. */
type Constants = typeof NETWORK_STATES & typeof READY_STATES;
export interface MediaElement extends Constants {}

/** The part of `<record-player>` that stands in for `<audio>`: what a script can read of it, and ask it to do. */
export abstract class MediaElement extends DeckElement {
  /** Seconds into the current track. */
  get currentTime(): number {
    return this.#current.time;
  }

  set currentTime(seconds: number) {
    this.applyAttributes();
    this.playback.seekInTrack(Number(seconds));
  }

  /** The current track's length in seconds: NaN until it is known, and Infinity for a live stream. */
  get duration(): number {
    return this.#current.duration;
  }

  /** True from the moment that it is stopped, while the platter is still braking. */
  get paused(): boolean {
    return this.#current.paused;
  }

  /** Whether the last track has played to its end. */
  get ended(): boolean {
    return this.#current.ended;
  }

  /** As on `<audio>`. */
  get readyState(): number {
    // The length of a file that has yet to be converted is known before the media element has it.
    return (
      this.#media.readyState ||
      (this.playback.output.duration ? READY_STATES.HAVE_METADATA : READY_STATES.HAVE_NOTHING)
    );
  }

  /** As on `<audio>`. */
  get seekable(): TimeRanges {
    return withinTrack(this.#media.seekable, this.playback.track);
  }

  /** As on `<audio>`. */
  get buffered(): TimeRanges {
    return withinTrack(this.#media.buffered, this.playback.track);
  }

  /** As on `<audio>`. */
  get played(): TimeRanges {
    return withinTrack(this.#media.played, this.playback.track);
  }

  /** As on `<audio>`. */
  get networkState(): number {
    return this.#media.networkState;
  }

  /** As on `<audio>`. */
  get seeking(): boolean {
    return this.#media.seeking;
  }

  /** The URL of the current track, once it has been chosen. */
  get currentSrc(): string {
    return this.#current.output.currentSrc;
  }

  /** The id of the device that it sounds on; '' for the usual one. */
  get sinkId(): string {
    return this.playback.output.sinkId;
  }

  /** The record that is on, with what its tags have said so far. */
  get record(): RecordInfo | null {
    this.applyNewSrc();
    return this.deck.record ?? null;
  }

  /** The index of the current track. Setting it goes to that track. */
  get track(): number {
    return this.playback.state.track;
  }

  set track(index: number) {
    this.applyAttributes();
    this.playback.send({ type: 'select', track: Number(index) });
  }

  /** Whether a hand on the record is heard. It is certain once someone has taken hold. */
  get canScratch(): boolean {
    return this.deck.sounds.scratch.possible;
  }

  /** Starts the platter. The promise is the media element's, and may be ignored. */
  play(): Promise<void> {
    this.applyAttributes();
    this.#unlock();
    return this.playback.play();
  }

  /** Brakes to a stop and lifts the arm. */
  pause(): void {
    // For a `spin-down` that was set a moment ago.
    if (this.hasUpdated && this.isUpdatePending) this.applyAttributes();
    this.#current.send({ type: 'pause' });
  }

  /** Loads the player's own record afresh, from its `src` or its children. */
  load(): void {
    const { followed, described } = this.deck;
    if (followed) return followed.element.load?.();
    described.forget();
    this.applyAttributes();
    this.deck.loadNow();
  }

  /** As on `<audio>`. */
  canPlayType(type: string): CanPlayTypeResult {
    return new Audio().canPlayType(type);
  }

  /** Sends the sound to another device. It rejects where the browser, or a followed element, cannot. */
  async setSinkId(id: string): Promise<void> {
    this.applyAttributes();
    const element = this.deck.followed?.element ?? this.deck.ownElement;
    if (!element?.setSinkId) throw new DOMException('The device cannot be chosen here.', 'NotSupportedError');
    await element.setSinkId(id);
  }

  /**
   * Puts on files, blobs, a drop's `dataTransfer`, or a record described as `{ src | tracks, label, artist, cover, size, rpm }`. By default it
   * plays if the deck was playing or has `autoplay`. Resolves to whether the record went on; it never rejects.
   */
  loadRecord(
    record: Blob | Iterable<Blob> | DataTransfer | RecordDescription,
    play: boolean = this.autoplay || !this.paused,
  ): Promise<boolean> {
    this.applyAttributes();
    const offered = readRecord(this.localName, record);
    const outcome = offered ? this.deck.offer(offered, { play }) : Promise.resolve(false);
    if (play) this.#unlock();
    return outcome;
  }

  /**
   * Sends all of the player's sound, scratches and noise included, to a node in your own context, and no longer to the
   * speakers. As with `createMediaElementSource()`, that cannot be undone, and a URL without CORS is then silent.
   */
  createAudioNode(context: AudioContext): AudioNode {
    return this.deck.sounds.sendTo(context);
  }

  /** Takes the record off. */
  eject(): void {
    this.applyAttributes();
    this.playback.put(undefined, { play: false });
  }

  /** Playback, once it has any `src` that was set a moment ago. */
  get #current(): Playback {
    this.applyNewSrc();
    return this.playback;
  }

  get #media(): Media {
    return this.#current.output.media;
  }

  /** A tap that starts the music is the chance, also when it is on a sleeve or on the page's own button. */
  #unlock(): void {
    // Where it cannot be asked, trying does no harm.
    if (navigator.userActivation?.isActive ?? true) this.deck.unlock();
  }
}

// A media element has `HAVE_METADATA` and the like on its class and on itself.
for (const holder of [MediaElement, MediaElement.prototype])
  Object.assign(holder, NETWORK_STATES, READY_STATES);
