import type { PropertyValues } from 'lit';
import { warn } from '../../attributes/format.js';
import { flag, parsed, plain, text } from '../../attributes/lit/attribute.js';
import { cutRpmFormat, pitchFormat, volumeFormat } from '../../attributes/record.js';
import { Deck } from '../../audio/deck.js';
import { playableRate } from '../../audio/drive.js';
import { type RecordDescription, type RecordInfo, Side } from '../../audio/record.js';
import type { Transport } from '../../audio/transport.js';
import { RecordElement } from '../shared/record-element.js';
import { readRecord } from './read-record.js';
import { fillIn, type PlayerStrings, STRINGS } from './strings.js';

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
  @plain({ attribute: false }) strings?: Partial<PlayerStrings>;

  /** The id of an `<audio>` or `<video>` to follow and control in place of the player's own. */
  @text for!: string;

  /** Percent, from -8 to 8, added to the speed. */
  @parsed(pitchFormat, 0) pitch!: number;

  /** Plays each record as soon as it is on, if the browser allows. */
  @flag autoplay!: boolean;

  /** Starts the record again after its last track. */
  @flag loop!: boolean;

  /** `anonymous` or `use-credentials`, as on `<audio>`. */
  @plain({ attribute: 'crossorigin' }, null) crossOrigin!: string | null;

  /** A speed picked on the deck, or by `playbackRate`. It lasts as long as the record. */
  #pickedSpeed?: number;
  #speed?: number;
  #deck?: Deck;
  /** What the attributes and links last described, and the side that was made of it. */
  #described = '';
  #describedSide?: Side;

  /** The platter's rpm. Unset, it is the record's. */
  @parsed(cutRpmFormat)
  get speed(): number {
    return this.#pickedSpeed ?? this.#speed ?? this.#cutRpm;
  }

  set speed(rpm: number | undefined) {
    this.#speed = rpm;
    this.#pickedSpeed = undefined;
  }

  /** From 0 to 1. */
  @parsed(volumeFormat, 1)
  get volume(): number {
    return this.#deck?.transport.volume ?? 1;
  }

  set volume(volume: number) {
    this.transport.volume = volume;
  }

  /** Silences it. */
  @plain({ type: Boolean })
  get muted(): boolean {
    return !!this.#deck?.transport.media.muted;
  }

  set muted(muted: boolean) {
    if (!muted === !this.muted) return;
    this.transport.media.muted = muted;
    if (!this.deck.follows) this.#onDeckEvent('volumechange');
  }

  /** Seconds into the current track. */
  get currentTime(): number {
    return this.transport.currentTime;
  }

  set currentTime(seconds: number) {
    this.#applyAttributes();
    this.transport.currentTime = seconds;
  }

  /** The current track's length in seconds: NaN until it is known, and Infinity for a live stream. */
  get duration(): number {
    return this.transport.live ? Infinity : this.transport.media.duration;
  }

  /** True from the moment that it is stopped, while the platter is still braking. */
  get paused(): boolean {
    return this.transport.paused;
  }

  /** Whether the last track has played to its end. */
  get ended(): boolean {
    return this.transport.ended;
  }

  /** As on `<audio>`. */
  get readyState(): number {
    return this.transport.media.readyState;
  }

  /** As on `<audio>`. */
  get seekable(): TimeRanges {
    return this.transport.media.seekable;
  }

  /** As on `<audio>`. */
  get buffered(): TimeRanges {
    return this.transport.media.buffered;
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
    const { fault } = this.transport;
    return fault
      ? { code: fault.code, cause: fault.cause, message: fillIn(this.words[fault.cause], fault) }
      : null;
  }

  /** The record that is on, with what its tags have said so far. */
  get record(): RecordInfo | null {
    return this.transport.side?.info ?? null;
  }

  /** The index of the current track. Setting it goes to that track. */
  get track(): number {
    return this.transport.index;
  }

  set track(index: number) {
    this.#applyAttributes();
    this.transport.select(index);
  }

  /** Whether a hand on the record is heard. It is certain once someone has taken hold. */
  get canScratch(): boolean {
    return this.deck.hand.canScratch;
  }

  /** Starts the platter. The promise is the media element's, and may be ignored. */
  play(): Promise<void> {
    this.#applyAttributes();
    return this.deck.play();
  }

  /** Brakes to a stop and lifts the arm. */
  pause(): void {
    this.deck.pause();
  }

  /**
   * Puts on files, or a record described as `{ src | tracks, label, artist, cover, size, rpm }`. By default it
   * plays if the deck was playing or has `autoplay`. Resolves to whether the record went on; it never rejects.
   */
  loadRecord(
    record: File | Iterable<File> | RecordDescription,
    play: boolean = this.autoplay || !this.paused,
  ): Promise<boolean> {
    this.#applyAttributes();
    const read = readRecord(this.localName, record);
    return read ? this.deck.offer(...read, play) : Promise.resolve(false);
  }

  /** Takes the record off. */
  eject(): void {
    this.#applyAttributes();
    this.deck.put(undefined, false);
  }

  /** @internal */
  override requestUpdate(name?: PropertyKey, old?: unknown): void {
    // As on `<audio>`, setting `src` puts its record back on even if the value is the same.
    const again = name === 'src' && this.src && this.#deck?.transport.side !== this.#describedSide;
    if (again) this.#described = '';
    super.requestUpdate(name, again ? undefined : old);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move within the page is a removal too, and plays on.
    queueMicrotask(() => {
      if (this.isConnected) return;
      if (this.#deck?.follows) this.#useMedia();
      this.#deck?.rest();
    });
  }

  protected get deck(): Deck {
    return this.#deck ?? this.#useMedia();
  }

  protected get transport(): Transport {
    return this.deck.transport;
  }

  protected get words(): PlayerStrings {
    return { ...(this.constructor as typeof MediaElement).defaultStrings, ...this.strings };
  }

  get #cutRpm(): number {
    return this.#deck?.transport.side?.details.rpm ?? this.rpm;
  }

  protected pickSpeed(rpm: number): void {
    this.#pickedSpeed = rpm;
    this.requestUpdate();
  }

  /** Something has happened that may show. */
  protected abstract reflect(type: string): void;

  protected override willUpdate(changed: PropertyValues): void {
    this.#applyAttributes();
    if (changed.has('for') && this.for && !this.deck.follows) this.#awaitPageMedia();
  }

  /** The element that `for` names may come later in the page. */
  #awaitPageMedia(): void {
    const lookAgain = (): void => {
      if (this.#findPageMedia()) this.requestUpdate();
      else if (this.for && this.isConnected)
        warn(this.localName, 'for', this.for, 'Use the id of an <audio> or a <video>.');
    };
    if (document.readyState === 'loading')
      document.addEventListener('DOMContentLoaded', lookAgain, { once: true });
    else setTimeout(lookAgain);
  }

  #useMedia(pageMedia?: HTMLMediaElement): Deck {
    this.#deck?.dispose();
    this.#described = '';
    this.#describedSide = undefined;
    const deck = (this.#deck = new Deck(pageMedia, (type) => deck === this.#deck && this.#onDeckEvent(type)));
    for (const name of ['volume', 'muted']) {
      if (this.hasAttribute(name)) this.attributeChangedCallback(name, null, this.getAttribute(name));
    }
    return deck;
  }

  #findPageMedia(): HTMLMediaElement | undefined {
    const found = this.for && this.isConnected && (this.getRootNode() as Document).getElementById(this.for);
    return found instanceof HTMLMediaElement ? found : undefined;
  }

  /** Also called by methods, so that `player.src = url; player.play()` works as it does on `<audio>`. */
  #applyAttributes(): void {
    const pageMedia = this.#findPageMedia();
    if (pageMedia !== (this.deck.follows ? this.transport.media : undefined)) this.#useMedia(pageMedia);
    const { deck, transport } = this;
    const { media } = transport;
    if (!pageMedia && media.crossOrigin !== this.crossOrigin) media.crossOrigin = this.crossOrigin;
    transport.setLoop(this.loop);

    const audio = pageMedia ? { src: pageMedia.src || pageMedia.currentSrc } : this.audio;
    const described = JSON.stringify(audio);
    // The page's element changes source when we change track, too.
    if (described !== this.#described && !(pageMedia && audio.src === transport.track?.src)) {
      const { track, index } = transport;
      const side = new Side(this.details, audio);
      // Editing the links round the track that is playing leaves it playing.
      const inPlace =
        !!pageMedia ||
        (!!track && transport.side === this.#describedSide && side.tracks[index]?.src === track.src);
      this.#describedSide = side;
      if (side.tracks.length || track) deck.put(side, this.autoplay && !inPlace && this.isConnected, inPlace);
    }
    if (pageMedia && !this.#described && pageMedia.playbackRate !== 1) this.#adoptRate();
    this.#described = described;
    if (this.#describedSide) this.#describedSide.details = this.details;
    transport.setRate(this.playbackRate);
  }

  /** The page may set the rate of its own element, and the platter follows. */
  #adoptRate(): void {
    const { playbackRate } = this.transport.media;
    if (playbackRate > 0 && Math.abs(playbackRate - playableRate(this.playbackRate)) > 1e-6)
      this.playbackRate = playbackRate;
  }

  #onDeckEvent(type: string): void {
    if (type === 'recordchange') this.#pickedSpeed = undefined;
    if (this.deck.follows && type === 'ratechange') this.#adoptRate();
    const event = type === 'error' ? new ErrorEvent(type, { message: this.error!.message }) : new Event(type);
    // Never in the middle of the call that caused it, as with a media element.
    queueMicrotask(() => {
      this.reflect(type);
      if (type !== 'motor' && type !== 'details') this.dispatchEvent(event);
    });
  }
}
