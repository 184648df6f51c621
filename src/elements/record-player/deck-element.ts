import type { PropertyValues } from 'lit';
import { warn } from '../../attributes/format.js';
import { parsed, plain } from '../../attributes/lit/attribute.js';
import { cutRpmFormat, volumeFormat } from '../../attributes/record.js';
import { Deck } from '../../audio/deck.js';
import { type DeckEventType, isForPages, type PlayerEventType } from '../../audio/events.js';
import { keepOnePlaying } from '../../audio/groups.js';
import type { Playback } from '../../audio/playback/playback.js';
import { Lazy } from '../../controllers/lazy.js';
import { awaitFollowedMedia, findFollowedMedia, ReplacedMediaController } from './followed-media.js';
import { languagesAt } from './languages.js';
import { PlayerAttributes } from './player-attributes.js';
import { fillIn, messageOf, type PlayerStrings, STRINGS, type Words } from './strings.js';

/** Like a `MediaError`, with a message for people and the cause as a word. */
export interface PlayerError {
  code: number;
  message: string;
  cause: string;
}

/** As on a `MediaError`, and not among an error's own fields. */
const ERROR_CODES: PropertyDescriptorMap = {
  MEDIA_ERR_ABORTED: { value: 1 },
  MEDIA_ERR_NETWORK: { value: 2 },
  MEDIA_ERR_DECODE: { value: 3 },
  MEDIA_ERR_SRC_NOT_SUPPORTED: { value: 4 },
};

/** The part of `<record-player>` that owns a deck: its attributes go in, and its events come out. */
export abstract class DeckElement extends PlayerAttributes {
  /** The words of every player. Change them before the first is drawn. */
  static defaultStrings: PlayerStrings = STRINGS;

  /** This player's words, where they differ from `RecordPlayer.defaultStrings`. */
  @plain({ attribute: false }) declare strings?: Partial<PlayerStrings>;

  protected readonly deck: Deck = new Deck({
    onEvent: (type) => this.#onDeckEvent(type),
    untitled: (number) => fillIn(this.words.untitled, { number }),
    languages: () => languagesAt(this),
  });

  readonly #memory = new Lazy(async () => {
    const { Memory } = await import('../../audio/memory.js');
    return new Memory(this.playback, () => this.isConnected);
  });

  #speed?: number;
  #defaultRate = 1;
  /** `defaultPlaybackRate` as it was when the record went on. */
  #startingRate = 1;
  /** Whether `src` has been set since the attributes were applied. */
  #hasNewSrc = false;
  /** Whether a record went on before the player was first on a page, which is where `autoplay` starts it. */
  #awaitsPage = false;
  /** Set from its removal until it is clear that it is not just being moved. */
  #leaving?: number;

  /** Lit does not update before the player is on a page, and a `<source>` may come sooner. */
  readonly #earlyChildren = new MutationObserver(() => this.onSrcSet());

  constructor() {
    super();
    this.#earlyChildren.observe(this, { childList: true });
    new ReplacedMediaController(this);
  }

  /** The platter's rpm. Unset, it is the record's. */
  @parsed(cutRpmFormat)
  get speed(): number {
    return this.playback.state.pickedSpeed ?? this.#speed ?? this.#cutRpm * this.#startingRate;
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

  /** speed / rpm × (1 + pitch / 100). Setting it changes the speed. */
  get playbackRate(): number {
    this.applyNewSrc();
    return (this.speed / this.#cutRpm) * (1 + this.pitch / 100);
  }

  set playbackRate(rate: number) {
    if (!this.#isRate('playbackRate', rate)) return;
    // A new record would take the speed back.
    this.applyAttributes();
    this.#pickRate(rate);
  }

  /** The `playbackRate` that each new record starts at, unless `speed` is set. */
  get defaultPlaybackRate(): number {
    return this.#defaultRate;
  }

  set defaultPlaybackRate(rate: number) {
    if (!this.#isRate('defaultPlaybackRate', rate) || rate === this.#defaultRate) return;
    this.applyNewSrc();
    this.#defaultRate = Number(rate);
    this.#onDeckEvent('ratechange');
  }

  /** What last went wrong, until the next track is loaded. */
  get error(): PlayerError | null {
    this.applyNewSrc();
    return this.#fault;
  }

  get #fault(): PlayerError | null {
    const { fault } = this.playback.state;
    if (!fault) return null;
    const { code, cause } = fault;
    return Object.defineProperties({ code, cause, message: messageOf(fault, this.words) }, ERROR_CODES);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    window.clearTimeout(this.#leaving);
    this.#leaving = undefined;
    this.#earlyChildren.disconnect();
    this.deck.enterPage();
    if (this.#awaitsPage && this.autoplay) void this.playback.play();
    this.#awaitsPage = false;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // As with `<audio>`, one that is put back within the same task plays on. The window that it has left may be closing.
    this.#leaving = window.setTimeout(() => {
      this.#leaving = undefined;
      this.#chooseOutput();
      this.deck.leavePage();
    });
  }

  protected get playback(): Playback {
    return this.deck.playback;
  }

  protected get words(): Words {
    return { ...STRINGS, ...(this.constructor as typeof DeckElement).defaultStrings, ...this.strings };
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
    // So that `removeAttribute('src')` takes off what the property put on.
    if (this.src !== (this.getAttribute('src') ?? '')) return this.#writeSrc();
    if (this.src) this.deck.described.reclaim();
    this.#hasNewSrc = true;
    this.requestUpdate();
    // Not at once, since other attributes may be on their way. Lit does not update before the player is on a page.
    if (!this.hasUpdated) queueMicrotask(() => this.applyNewSrc());
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.applyAttributes();
    if (changed.has('for') && this.for && !this.deck.followed) void awaitFollowedMedia(this);
    if (changed.has('group')) keepOnePlaying(this.playback, this.group);
  }

  /** For what is read a moment after `src` was set. */
  protected applyNewSrc(): void {
    // One that follows an element has no use for its own `src`, and finds that element only on a page.
    if (this.#hasNewSrc && (this.isConnected || !this.for)) this.applyAttributes();
  }

  /** Also called by methods, so that `player.src = url; player.play()` works as it does on `<audio>`. */
  protected applyAttributes(): void {
    this.#hasNewSrc = false;
    const isNewOutput = this.#chooseOutput();
    const { isConnected } = this;
    const before = this.playback.state;
    this.deck.apply(this.deckSettings);
    const { side, offer } = this.playback.state;
    if (side !== before.side || offer !== before.offer) this.#awaitsPage = !isConnected && !this.hasUpdated;
    if (this.remember || this.#memory.value) this.#memory.use((memory) => memory.setKey(this.remember));
    // A rate of 1 is no choice of the page's.
    if (isNewOutput && this.deck.followed?.rateOtherThan(1)) this.#adoptPageRate();
    this.playback.output.setRate(this.playbackRate);
  }

  /** Which sets the property again. */
  #writeSrc(): void {
    if (this.src) this.setAttribute('src', this.src);
    else this.removeAttribute('src');
  }

  #pickRate(rate: number): void {
    this.pickSpeed((rate * this.#cutRpm) / (1 + this.pitch / 100));
  }

  #isRate(name: string, rate: number): boolean {
    const isRate = rate > 0 && rate < Infinity;
    if (!isRate) warn(this.localName, name, `${rate}`, 'Use a number above 0.');
    return isRate;
  }

  /** Follows `for`. Returns whether the output has changed. */
  #chooseOutput(): boolean {
    if (this.#leaving !== undefined) return false;
    const media = findFollowedMedia(this);
    if (media === this.deck.followed?.element) return false;
    this.deck.follow(media);
    if (this.hasAttribute('volume'))
      this.attributeChangedCallback('volume', null, this.getAttribute('volume'));
    if (this.hasAttribute('muted')) this.muted = true;
    return true;
  }

  /** The page may set the rate of its own element, and the platter follows. */
  #adoptPageRate(): void {
    const rate = this.deck.followed?.rateOtherThan(this.playbackRate);
    if (rate) this.#pickRate(rate);
  }

  #createEvent(type: PlayerEventType): Event {
    return type === 'error' ? new ErrorEvent(type, { message: this.#fault?.message }) : new Event(type);
  }

  #onDeckEvent(type: DeckEventType): void {
    if (type === 'recordchange') this.#startingRate = this.#defaultRate;
    const event = isForPages(type) ? this.#createEvent(type) : undefined;
    // Never in the middle of the call that caused it, as with a media element.
    queueMicrotask(() => {
      if (type === 'ratechange') this.#adoptPageRate();
      if (type === 'play' || type === 'pause') keepOnePlaying(this.playback, this.group);
      this.#memory.value?.onEvent(type);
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
