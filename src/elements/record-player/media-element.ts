import type { PropertyValues } from 'lit';
import { warn } from '../../attributes/format.js';
import { flag, parsed, plain, text } from '../../attributes/lit/attribute.js';
import { cutRpmFormat, pitchFormat, volumeFormat } from '../../attributes/record.js';
import { Deck } from '../../audio/deck.js';
import { type DeckEventType, isForPages, type PlayerEventType } from '../../audio/events.js';
import type { Playback } from '../../audio/playback/playback.js';
import type { RecordDescription, RecordInfo } from '../../audio/records/description.js';
import { RecordElement } from '../shared/record-element.js';
import { awaitFollowedMedia, findFollowedMedia } from './followed-media.js';
import { readRecord } from './read-record.js';
import { fillIn, type PlayerStrings, STRINGS, type Words } from './strings.js';

/** Like a `MediaError`, with a message for people and the cause as a word. */
export interface PlayerError {
  code: number;
  message: string;
  cause: string;
}

/** The part of `<record-player>` that stands in for `<audio>`: its properties, methods and events. */
export abstract class MediaElement extends RecordElement {
  /** The words of every player. Change them before the first is drawn. */
  static defaultStrings: PlayerStrings = STRINGS;

  /** This player's words, where they differ from `RecordPlayer.defaultStrings`. */
  @plain({ attribute: false }) declare strings?: Partial<PlayerStrings>;

  /** The id of an `<audio>` or `<video>` to follow and control in place of the player's own. */
  @text declare for: string;

  /** Percent, from -8 to 8, added to the speed. */
  @parsed(pitchFormat, 0) declare pitch: number;

  /** Plays each record as soon as it is on, if the browser allows. */
  @flag declare autoplay: boolean;

  /** Starts the record again after its last track. */
  @flag declare loop: boolean;

  /** `anonymous` or `use-credentials`, as on `<audio>`. */
  @plain({ attribute: 'crossorigin' }, null) declare crossOrigin: string | null;

  protected readonly deck: Deck = new Deck({
    onEvent: (type) => this.#onDeckEvent(type),
    untitled: (number) => fillIn(this.words.untitled, { number }),
  });

  #speed?: number;

  /** The platter's rpm. Unset, it is the record's. */
  @parsed(cutRpmFormat)
  get speed(): number {
    return this.playback.state.pickedSpeed ?? this.#speed ?? this.#cutRpm;
  }

  set speed(rpm: number | undefined) {
    this.#speed = rpm;
    this.pickSpeed(undefined);
  }

  /** From 0 to 1. */
  @parsed(volumeFormat, 1)
  get volume(): number {
    return this.playback.output.volume;
  }

  set volume(volume: number) {
    this.playback.output.volume = volume;
  }

  /** Silences it. */
  @plain({ type: Boolean })
  get muted(): boolean {
    return this.playback.output.muted;
  }

  set muted(muted: boolean) {
    this.playback.output.muted = Boolean(muted);
  }

  /** Seconds into the current track. */
  get currentTime(): number {
    return this.playback.time;
  }

  set currentTime(seconds: number) {
    this.#applyAttributes();
    this.playback.seekInTrack(Number(seconds));
  }

  /** The current track's length in seconds: NaN until it is known, and Infinity for a live stream. */
  get duration(): number {
    return this.playback.duration;
  }

  /** True from the moment that it is stopped, while the platter is still braking. */
  get paused(): boolean {
    return this.playback.paused;
  }

  /** Whether the last track has played to its end. */
  get ended(): boolean {
    return this.playback.ended;
  }

  /** As on `<audio>`. */
  get readyState(): number {
    return this.playback.output.readyState;
  }

  /** As on `<audio>`. */
  get seekable(): TimeRanges {
    return this.playback.output.seekable;
  }

  /** As on `<audio>`. */
  get buffered(): TimeRanges {
    return this.playback.output.buffered;
  }

  /** speed / rpm × (1 + pitch / 100). Setting it changes the speed. */
  get playbackRate(): number {
    return (this.speed / this.#cutRpm) * (1 + this.pitch / 100);
  }

  set playbackRate(rate: number) {
    if (rate > 0 && rate < Infinity) this.pickSpeed((rate * this.#cutRpm) / (1 + this.pitch / 100));
    else warn(this.localName, 'playbackRate', `${rate}`, 'Use a number above 0.');
  }

  /** What last went wrong, until the next track is loaded. */
  get error(): PlayerError | null {
    const { fault } = this.playback.state;
    if (!fault) return null;
    const { code, cause, name } = fault;
    const { words } = this;
    return { code, cause, message: fillIn(words[cause], { ...fault, name: name || words.unnamed }) };
  }

  /** The record that is on, with what its tags have said so far. */
  get record(): RecordInfo | null {
    return this.deck.record ?? null;
  }

  /** The index of the current track. Setting it goes to that track. */
  get track(): number {
    return this.playback.state.track;
  }

  set track(index: number) {
    this.#applyAttributes();
    this.playback.send({ type: 'select', track: Number(index) });
  }

  /** Whether a hand on the record is heard. It is certain once someone has taken hold. */
  get canScratch(): boolean {
    return this.deck.scratch.possible;
  }

  /** Starts the platter. The promise is the media element's, and may be ignored. */
  play(): Promise<void> {
    this.#applyAttributes();
    this.#unlockScratching();
    return this.playback.play();
  }

  /** Brakes to a stop and lifts the arm. */
  pause(): void {
    this.playback.send({ type: 'pause' });
  }

  /**
   * Puts on files or blobs, or a record described as `{ src | tracks, label, artist, cover, size, rpm }`. By default it
   * plays if the deck was playing or has `autoplay`. Resolves to whether the record went on; it never rejects.
   */
  loadRecord(
    record: Blob | Iterable<Blob> | RecordDescription,
    play: boolean = this.autoplay || !this.paused,
  ): Promise<boolean> {
    this.#applyAttributes();
    if (play) this.#unlockScratching();
    const offered = readRecord(this.localName, record);
    return offered ? this.deck.offer(offered, { play }) : Promise.resolve(false);
  }

  /** Takes the record off. */
  eject(): void {
    this.#applyAttributes();
    this.playback.put(undefined, { play: false });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move within the page is a removal too, and plays on.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#chooseOutput();
      this.deck.leavePage();
    });
  }

  protected get playback(): Playback {
    return this.deck.playback;
  }

  protected get words(): Words {
    return { ...STRINGS, ...(this.constructor as typeof MediaElement).defaultStrings, ...this.strings };
  }

  get #cutRpm(): number {
    return this.playback.side?.details.rpm ?? this.rpm;
  }

  /** It lasts as long as the record. */
  protected pickSpeed(rpm: number | undefined): void {
    this.playback.send({ type: 'pick-speed', rpm });
    this.requestUpdate();
  }

  /** Something has happened that may show. */
  protected abstract showChange(type: DeckEventType): void;

  /** As on `<audio>`, setting `src` puts its record back on even if the value is the same. */
  protected override onSrcSet(): void {
    if (this.src) this.deck.described.reclaim();
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#applyAttributes();
    if (changed.has('for') && this.for && !this.deck.followed) awaitFollowedMedia(this);
  }

  /** Also called by methods, so that `player.src = url; player.play()` works as it does on `<audio>`. */
  #applyAttributes(): void {
    const isNewOutput = this.#chooseOutput();
    const { details, audio, loop, crossOrigin } = this;
    this.deck.apply({ details, audio, loop, crossOrigin, autoplay: this.autoplay && this.isConnected });
    // A rate of 1 is no choice of the page's.
    if (isNewOutput && this.deck.followed?.rateOtherThan(1)) this.#adoptPageRate();
    this.playback.output.setRate(this.playbackRate);
  }

  /** A tap that starts the music is the chance, also when it is on a sleeve or on the page's own button. */
  #unlockScratching(): void {
    // Where it cannot be asked, trying does no harm.
    if (navigator.userActivation?.isActive ?? true) this.deck.scratch.unlock();
  }

  /** Follows `for`. Returns whether the output has changed. */
  #chooseOutput(): boolean {
    const media = findFollowedMedia(this);
    if (media === this.deck.followed?.media) return false;
    this.deck.follow(media);
    if (this.hasAttribute('volume'))
      this.attributeChangedCallback('volume', null, this.getAttribute('volume'));
    if (this.hasAttribute('muted')) this.muted = true;
    return true;
  }

  /** The page may set the rate of its own element, and the platter follows. */
  #adoptPageRate(): void {
    const rate = this.deck.followed?.rateOtherThan(this.playbackRate);
    if (rate) this.playbackRate = rate;
  }

  #createEvent(type: PlayerEventType): Event {
    return type === 'error' ? new ErrorEvent(type, { message: this.error?.message }) : new Event(type);
  }

  #onDeckEvent(type: DeckEventType): void {
    const event = isForPages(type) ? this.#createEvent(type) : undefined;
    // Never in the middle of the call that caused it, as with a media element.
    queueMicrotask(() => {
      if (type === 'ratechange') this.#adoptPageRate();
      this.showChange(type);
      if (event) this.dispatchEvent(event);
    });
  }
}

declare global {
  interface HTMLElementEventMap {
    recordchange: Event;
    trackchange: Event;
  }
}
