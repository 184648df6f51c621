import { html, type PropertyValues, type TemplateResult } from 'lit';
import { readArgument } from '../../attributes/format.js';
import {
  engineFormat,
  type EngineSetting,
  type LabelText,
  labelTextFormat,
  type Vinyl,
  vinylFormat,
  motionFormat,
  type MotionSetting,
  rendererFormat,
  type RendererSetting,
} from '../../attributes/keywords.js';
import { flag, milliseconds, parsed, plain, text, written } from '../../attributes/lit/attribute.js';
import { fpsFormat, timeFormat } from '../../attributes/quantities.js';
import {
  cutRpmFormat,
  labelSizeFormat,
  pitchFormat,
  type Preload,
  preloadFormat,
  sizeFormat,
  volumeFormat,
} from '../../attributes/record.js';
import { setOrRemove } from '../../dom/host-attributes.js';
import { stopScrollingUnderHolds } from '../../input/touch-intent.js';
import { PLATTER_START_MS } from '../../math/motor.js';
import { LONG_PLAY_RPM, type RecordSize } from '../../math/record-sizes.js';
import { isForPages, type PlayerEvent, type PlayerEventType } from '../../player/core/events.js';
import { Player } from '../../player/core/player.js';
import { probeVolumeLock } from '../../player/engines/browsers/volume-lock.js';
import { createFollowingEngine, createOwnEngine } from '../../player/engines/create-engine.js';
import { type Followable, NETWORK_STATES, READY_STATES } from '../../player/engines/element/media.js';
import type { Engine } from '../../player/engines/engine.js';
import { attachGroup } from '../../player/features/group.js';
import { attachMediaSession } from '../../player/features/media-session.js';
import { attachRejoin } from '../../player/features/rejoin.js';
import { attachRemember } from '../../player/features/remember/remember.js';
import { Sounds } from '../../player/features/sounds/sounds.js';
import type { DescribedAudio, RecordDescription, RecordInfo } from '../../player/tracks/description.js';
import { withinTrack } from '../../player/tracks/time-ranges.js';
import { PivotArm } from '../pivot-arm/pivot-arm.js';
import { colorSchemeStyles } from '../record-deck/color-scheme.js';
import { DeckView } from '../record-deck/deck-view.js';
import { turnDisc } from '../record-deck/disc-motion.js';
import { deckStyles } from '../record-deck/styles.js';
import { BaseElement } from '../shared/base-element.js';
import { fillsHeightStyles, pictureLikeStyles } from '../shared/picture-like.styles.js';
import { MarkupController } from '../shared/record-markup.js';
import { SpinRecord } from '../spin-record/spin-record.js';
import { controlPanel, type ControlRequests, pitchSlider } from './controls.js';
import { allowedBy, warnOfUnknownControls } from './controls-list.js';
import { controlStyles } from './controls.styles.js';
import { findFollowedMedia, FollowedMediaController } from './followed-media.js';
import { forwarded } from './forwarded.js';
import { watchDeckGestures } from './gestures.js';
import { positionFormat, rateFormat, trackFormat } from './number-formats.js';
import { pageOf } from './page-of.js';
import { pitchSliderStyles } from './pitch-slider.styles.js';
import { errorOf, type PlayerError } from './player-error.js';
import { readRecord } from './read-record.js';
import { onShortcut } from './shortcuts.js';
import { SliderDrag } from './slider-drag.js';
import { messageOf, type PlayerStrings, STRINGS, type Words } from './strings.js';
import { TrackList } from './track-list.js';
import { trackListStyles } from './track-list.styles.js';
import { controlsStateOf, deckStateOf, spokenPosition, trackListStateOf } from './view-state.js';

/** Events that come several times a second, and change nothing but the position or its speed. */
const FREQUENT_EVENTS: PlayerEventType[] = ['timeupdate', 'progress', 'motionchange'];

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- They are assigned below. */
type Constants = typeof NETWORK_STATES & typeof READY_STATES;
export interface RecordPlayer extends Constants {}

/**
 * A turntable that plays audio, in place of `<audio controls>`. Its children are `<source>` elements, or `<a
 * href>` links as tracks.
 *
 * @tag record-player
 * @csspart plinth - The whole body.
 * @csspart platter - The platter and its mat.
 * @csspart record - The `<spin-record>`.
 * @csspart arm - The `<pivot-arm>`.
 * @csspart controls - The panel at the front.
 * @csspart button - Every button.
 * @csspart start - The start and stop button.
 * @csspart speed - The 33, 45 and 78 buttons.
 * @csspart previous - The previous-track button.
 * @csspart next - The next-track button.
 * @csspart mute - The mute button.
 * @csspart open - The button that chooses files.
 * @csspart open-folder - The button that chooses a folder.
 * @csspart pitch - The pitch slider.
 * @csspart volume - The volume slider.
 * @csspart title - The track's title.
 * @csspart artist - The line under the title.
 * @csspart time - The time.
 * @csspart tracklist - The list of tracks.
 * @csspart track - Each of its rows.
 * @csspart track-artist - The artist in a row, where that is not the record's.
 * @csspart current-track - The row of the current track.
 * @csspart link - A child link that is not audio.
 * @csspart message - The error message.
 * @cssproperty --player-color - The plinth. With `transparent` there is none.
 * @cssproperty --player-text-color - Text and icons.
 * @cssproperty --player-accent-color - The start button, the chosen speed, focus rings, links and messages.
 * @cssproperty --player-accent-text-color - Text on the accent colour. Defaults to black or white.
 * @cssproperty [--player-font=system-ui, sans-serif] - The font family.
 * @cssstate playing - It is not paused.
 * @cssstate drop-target - A sleeve or a file is being dragged over it.
 * @fires {Event} play - Playback started.
 * @fires {Event} pause - Playback was paused.
 * @fires {Event} timeupdate - The position moved.
 * @fires {Event} ended - The last track ended.
 * @fires {Event} recordchange - A record was loaded or removed, or its tracks changed.
 * @fires {Event} trackchange - Another track of the same record became current.
 * @fires {ErrorEvent} error - Something could not be played. The `error` property says why.
 * @fires {Event} playing - As on `<audio>`.
 * @fires {Event} waiting - As on `<audio>`.
 * @fires {Event} seeking - As on `<audio>`.
 * @fires {Event} seeked - As on `<audio>`.
 * @fires {Event} ratechange - As on `<audio>`.
 * @fires {Event} volumechange - As on `<audio>`.
 * @fires {Event} durationchange - As on `<audio>`.
 * @fires {Event} loadstart - As on `<audio>`.
 * @fires {Event} loadedmetadata - As on `<audio>`.
 * @fires {Event} loadeddata - As on `<audio>`.
 * @fires {Event} canplay - As on `<audio>`.
 * @fires {Event} canplaythrough - As on `<audio>`.
 * @fires {Event} progress - As on `<audio>`.
 * @fires {Event} stalled - As on `<audio>`.
 * @fires {Event} suspend - As on `<audio>`.
 * @fires {Event} abort - As on `<audio>`.
 * @fires {Event} emptied - As on `<audio>`.
 */
export class RecordPlayer extends BaseElement {
  protected static override defaultTag = 'record-player';
  static override styles = [
    pictureLikeStyles,
    fillsHeightStyles,
    deckStyles,
    colorSchemeStyles,
    controlStyles,
    pitchSliderStyles,
    trackListStyles,
  ];

  /** The text of every player. Change it before the first is rendered. */
  static defaultStrings: PlayerStrings = STRINGS;

  static override define(tag?: string): void {
    SpinRecord.define();
    PivotArm.define();
    super.define(tag);
  }

  readonly #player = new Player(
    this.createEngine(),
    pageOf(this, () => this.#words),
  );
  readonly #sounds = new Sounds(this.#player);
  readonly #markup = new MarkupController(this, () => this.#readPage());
  readonly #deck = new DeckView(this, () => deckStateOf(this.#player), turnDisc);
  readonly #sliderDrag = new SliderDrag(this);
  readonly #trackList = new TrackList(this, (index) => {
    this.track = index;
    void this.play();
  });
  #src = '';
  #for = '';
  #followed?: Followable;
  #shown = { second: 0, rate: 0 };

  constructor() {
    super();
    new FollowedMediaController(this, () => this.#readPage());
    attachGroup(this.#player);
    attachRemember(this.#player);
    attachRejoin(this.#player);
    attachMediaSession(this.#player);
    this.#player.listen((event) => this.#onPlayerEvent(event));
  }

  // What plays

  /** The URL of an audio file, a playlist or a cue sheet. */
  @text
  get src(): string {
    return this.#src;
  }

  set src(src: string) {
    this.#src = src;
    // The attribute sets the property again. It is written so that `removeAttribute('src')` takes the record off.
    if (src !== (this.getAttribute('src') ?? '')) setOrRemove(this, 'src', src || undefined);
    // As on `<audio>`, the same value puts its record back on.
    else if (src) this.#player.reclaim(this.#audio);
    else this.#player.describe(this.#audio);
  }

  /** The id of an `<audio>`, `<video>` or similar element to follow and control. */
  @text
  get for(): string {
    return this.#for;
  }

  set for(id: string) {
    this.#for = id;
    this.#readPage();
  }

  // Settings

  /** The image on the label, and in the system's media controls. */
  @text @forwarded declare cover: string;

  /** The record's title. */
  @text @forwarded declare label: string;

  /** The artist. */
  @text @forwarded declare artist: string;

  /** 7, 10 or 12 inches. */
  @parsed(sizeFormat, 12) @forwarded declare size: RecordSize;

  /** `solid`, `marble`, `splatter` or `split`, in `--record-color` and `--record-second-color`. */
  @parsed(vinylFormat, 'solid') @forwarded declare vinyl: Vinyl;

  /** An image in the vinyl, under the grooves: a picture disc. It replaces a pattern. */
  @text @forwarded declare vinylSrc: string;

  /** The label's diameter as a percentage of the disc's, up to 80. */
  @parsed(labelSizeFormat) @forwarded declare labelSize?: number;

  /** `none` prints no text on the label. */
  @parsed(labelTextFormat, 'auto') @forwarded declare labelText: LabelText;

  /** The speed that the record was cut at. 33 and 33.3 mean 33⅓. */
  @parsed(cutRpmFormat, LONG_PLAY_RPM) @forwarded declare rpm: number;

  /** Percent, from -8 to 8, added to the speed. */
  @parsed(pitchFormat, 0) @forwarded declare pitch: number;

  /** Plays each record once it is loaded, if the browser allows. */
  @written(flag) @forwarded declare autoplay: boolean;

  /** Starts the record again after its last track. */
  @written(flag) @forwarded declare loop: boolean;

  /** `anonymous` or `use-credentials`, as on `<audio>`. */
  @written(plain({ attribute: 'crossorigin' }, null)) @forwarded declare crossOrigin: string | null;

  /** `none`, `metadata` or `auto`, as on `<audio>`. */
  @written(parsed(preloadFormat, 'metadata')) @forwarded declare preload: Preload;

  /** `worklet` is gapless, `media` uses an `<audio>`, and `auto` chooses. */
  @parsed(engineFormat, 'auto') @forwarded declare engine: EngineSetting;

  /** Keeps the pitch at any speed. The platter then starts and stops at once. */
  @flag @forwarded declare preservesPitch: boolean;

  /** Of the players with the same value, one plays at a time. */
  @text @forwarded declare group: string;

  /** The time from rest to full speed. The property is in milliseconds. */
  @milliseconds(timeFormat, PLATTER_START_MS) @forwarded declare spinUp: number;

  /** The time from full speed to rest. The property is in milliseconds. */
  @milliseconds(timeFormat, PLATTER_START_MS) @forwarded declare spinDown: number;

  /** The level of crackle, from 0 to 1. */
  @parsed(volumeFormat, 0) @forwarded declare surfaceNoise: number;

  /** Makes a file's own chapters its tracks. */
  @flag @forwarded declare chapters: boolean;

  /** A `localStorage` key for the volume, and for the place in each record. A bare attribute uses the page's path. */
  @text
  get remember(): string {
    return this.#player.settings.remember;
  }

  set remember(key: string) {
    const isBare = !key && this.getAttribute('remember') === '';
    this.#player.set({ remember: isBare ? location.pathname : key });
  }

  /** The platter's speed. Defaults to `rpm`. */
  @parsed(cutRpmFormat)
  get speed(): number {
    return this.#player.speed;
  }

  set speed(speed: number | undefined) {
    this.#player.set({ speed });
  }

  /** From 0 to 1. */
  @parsed(volumeFormat, 1)
  get volume(): number {
    return this.#player.volume;
  }

  set volume(volume: number) {
    this.#player.volume = volume;
  }

  /** Silences it. */
  @plain({ type: Boolean })
  get muted(): boolean {
    return this.#player.muted;
  }

  set muted(muted: boolean) {
    this.#player.muted = Boolean(muted);
  }

  /** speed / rpm × (1 + pitch / 100). Setting it changes the speed. */
  get playbackRate(): number {
    return this.#player.rate;
  }

  set playbackRate(given: number) {
    const rate = readArgument(this.localName, 'playbackRate', rateFormat, given);
    if (rate === undefined) return;
    this.#readPage();
    this.#player.rate = rate;
    this.requestUpdate();
  }

  /** The `playbackRate` that each new record starts at, unless `speed` is set. */
  get defaultPlaybackRate(): number {
    return this.#player.defaultRate;
  }

  set defaultPlaybackRate(given: number) {
    const rate = readArgument(this.localName, 'defaultPlaybackRate', rateFormat, given);
    if (rate !== undefined) this.#player.defaultRate = rate;
  }

  // Looks

  /** The disc's highest frame rate. */
  @parsed(fpsFormat) declare fps?: number;

  /** `auto`, `css`, `frames` or `matrix-filter`, for the disc and the arm. */
  @parsed(rendererFormat, 'auto') declare renderer: RendererSetting;

  /** `auto` holds the disc still under `prefers-reduced-motion`; `always` does not. The sound plays either way. */
  @parsed(motionFormat, 'auto') declare motion: MotionSetting;

  /** Shows the tracks as a list. */
  @flag @forwarded declare tracklist: boolean;

  /** Removes controls: any of `noopen`, `nodrop`, `nospeed` (or `noplaybackrate`) and `nopitch`. */
  @written(plain({ attribute: 'controlslist' }, '')) declare controlsList: string;

  /** This player's text, where it differs from `RecordPlayer.defaultStrings`. */
  @plain({ attribute: false }) declare strings?: Partial<PlayerStrings>;

  // State

  /** Seconds into the current track. */
  get currentTime(): number {
    return this.#player.playback.time;
  }

  set currentTime(given: number) {
    const seconds = readArgument(this.localName, 'currentTime', positionFormat, given);
    if (seconds === undefined) return;
    this.#readPage();
    this.#player.playback.seekInTrack(seconds);
  }

  /** The index of the current track. Setting it goes to that track. */
  get track(): number {
    return this.#player.playback.state.track;
  }

  set track(given: number) {
    const track = readArgument(this.localName, 'track', trackFormat, given);
    if (track === undefined) return;
    this.#readPage();
    this.#player.playback.send({ type: 'select', track });
  }

  /** The loaded record, with the tags that have been read so far. */
  get record(): RecordInfo | null {
    return this.#player.record ?? null;
  }

  /** The current track's length in seconds: NaN until it is known, and Infinity for a live stream. */
  get duration(): number {
    return this.#player.playback.duration;
  }

  /** True as soon as it is paused, even while the platter brakes. */
  get paused(): boolean {
    return this.#player.playback.paused;
  }

  /** Whether the last track has played to its end. */
  get ended(): boolean {
    return this.#player.playback.ended;
  }

  /** The last error, until the next track loads or the record has played on for 5 s. */
  get error(): PlayerError | null {
    const { fault } = this.#player.playback.state;
    return fault ? errorOf(fault, this.#words) : null;
  }

  /** As on `<audio>`. */
  get readyState(): number {
    return this.#player.engine.status.readyState;
  }

  /** As on `<audio>`. */
  get seekable(): TimeRanges {
    return withinTrack(this.#player.engine.ranges.seekable, this.#player.playback.track);
  }

  /** As on `<audio>`. */
  get buffered(): TimeRanges {
    return withinTrack(this.#player.engine.ranges.buffered, this.#player.playback.track);
  }

  /** As on `<audio>`. */
  get played(): TimeRanges {
    return withinTrack(this.#player.engine.ranges.played, this.#player.playback.track);
  }

  /** As on `<audio>`. */
  get networkState(): number {
    return this.#player.engine.status.networkState;
  }

  /** As on `<audio>`. */
  get seeking(): boolean {
    return this.#player.engine.status.seeking;
  }

  /** The URL of the current track, once it has been chosen. */
  get currentSrc(): string {
    return this.#player.engine.status.currentSrc;
  }

  /** The id of the output device, or '' for the default. */
  get sinkId(): string {
    return this.#player.engine.status.sinkId;
  }

  /** Whether scratching makes a sound. It is certain only after the first drag. */
  get canScratch(): boolean {
    return this.#player.engine.scratching?.isPossible() ?? false;
  }

  /** The engine that is playing, or would play now. */
  get activeEngine(): 'media' | 'worklet' {
    return this.#player.engine.kind;
  }

  // Commands

  /** Starts playback. Returns a promise, as on `<audio>`. */
  play(): Promise<void> {
    this.#readPage();
    this.#unlock();
    return this.#player.play();
  }

  /** Brakes to a stop and lifts the arm. */
  pause(): void {
    this.#readPage();
    this.#player.pause();
  }

  /** Reloads the record from `src` or the children. */
  load(): void {
    this.#readPage();
    this.#player.load();
  }

  /**
   * Loads files, blobs, a drop's `dataTransfer`, or `{ src | tracks, label, artist, cover, size, rpm, vinyl, … }`.
   * By default it plays if the player was playing or has `autoplay`. A playlist file that starts with a URL always
   * waits for `play()`. Resolves to whether the record loaded, and never rejects.
   */
  loadRecord(
    record: Blob | Iterable<Blob> | DataTransfer | RecordDescription,
    play: boolean = this.autoplay || !this.paused,
  ): Promise<boolean> {
    this.#readPage();
    const offered = readRecord(this.localName, record, this);
    const outcome = offered ? this.#player.offer(offered, { play }) : Promise.resolve(false);
    if (play) this.#unlock();
    return outcome;
  }

  /** Removes the record. */
  eject(): void {
    this.#readPage();
    this.#player.eject();
  }

  /** As on `<audio>`. */
  canPlayType(type: string): CanPlayTypeResult {
    return new Audio().canPlayType(type);
  }

  /** Sends the sound to another device. It rejects where the browser, or a followed element, cannot. */
  setSinkId(id: string): Promise<void> {
    return this.#player.engine.setSinkId(id);
  }

  /**
   * Sends all sound to a node in your context, instead of the speakers. That cannot be undone, and a URL without
   * CORS is then silent.
   */
  createAudioNode(context: AudioContext): AudioNode {
    return this.#sounds.sendTo(context);
  }

  // Between the page and the `Player`

  override connectedCallback(): void {
    super.connectedCallback();
    this.#readPage();
    this.#player.enterPage();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#player.leavePage();
  }

  /** @internal */
  get playerCore(): Player {
    return this.#player;
  }

  /**
   * What plays unless `for` names something. Tests give it a fake.
   * @internal
   */
  protected createEngine(): Engine {
    return createOwnEngine();
  }

  /** One that is to follow an element finds it only on a page, and until then has no use for audio of its own. */
  get #audio(): DescribedAudio {
    return this.#for && !this.isConnected ? {} : this.#markup.current.audio;
  }

  /** Tells the `Player` of the children and of the element that `for` names. No setter says when those change. */
  #readPage(): void {
    const isBeingMoved = !this.isConnected && this.#player.presence === 'leaving';
    const media = isBeingMoved ? this.#followed : findFollowedMedia(this);
    if (media === this.#followed) return this.#player.describe(this.#audio);
    this.#followed = media;
    this.#player.useEngine(media ? createFollowingEngine(media) : this.createEngine(), this.#audio);
  }

  #onPlayerEvent({ type, fault }: PlayerEvent): void {
    if (type === 'presencechange' && this.#followed) this.#readPage();
    this.#showChange(type);
    if (type === 'error')
      this.dispatchEvent(new ErrorEvent(type, { message: messageOf(fault!, this.#words) }));
    else if (isForPages(type)) this.dispatchEvent(new Event(type));
  }

  /** A tap that starts the music is the chance for all that is to sound later, also when it is on the page's own button. */
  #unlock(): void {
    // Where it cannot be asked, trying does no harm.
    if (navigator.userActivation?.isActive === false) return;
    this.#sounds.outlet.unlock();
    if (this.#player.playback.state.offer) this.#player.engine.unlock?.();
  }

  // Drawing

  /**
   * For a sleeve that is dragged over the player. Returns the disc, for it to land on.
   * @internal
   */
  invite(over: boolean): SpinRecord | undefined {
    this.setState('drop-target', over);
    return this.hasUpdated ? this.#deck.parts.disc : undefined;
  }

  readonly #requests: ControlRequests = {
    togglePlay: () => (this.paused ? this.play() : this.pause()),
    previous: () => this.#player.playback.send({ type: 'previous' }),
    next: () => this.#player.playback.send({ type: 'next' }),
    pickSpeed: (rpm) => this.#player.pickSpeed(rpm),
    setPitch: (percent) => {
      this.pitch = percent;
    },
    setVolume: (volume) => {
      this.volume = volume;
      this.muted = false;
    },
    toggleMute: () => {
      this.muted = !this.muted;
    },
    openFiles: (files) => this.loadRecord(files, true),
  };

  get #words(): Words {
    return { ...STRINGS, ...(this.constructor as typeof RecordPlayer).defaultStrings, ...this.strings };
  }

  /** While it plays, it is drawn once for each second of the track. The compositor moves the disc and the arm between. */
  #showChange(type: PlayerEventType): void {
    const { time, runningRate } = this.#player.playback;
    if (!this.hasUpdated || !FREQUENT_EVENTS.includes(type) || Math.floor(time) !== this.#shown.second) {
      this.requestUpdate();
    } else if (runningRate !== this.#shown.rate) {
      this.#shown.rate = runningRate;
      this.#deck.follow();
    }
  }

  #onFileDrag(event: DragEvent): void {
    const { type, dataTransfer } = event;
    const takesFiles = this.#player.engine.can.playFiles && allowedBy(this.controlsList).drop;
    if (!dataTransfer?.types.includes('Files') || !takesFiles) return;
    event.preventDefault();
    this.invite(type === 'dragover');
    if (type === 'drop') void this.loadRecord(dataTransfer, true);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('controlsList')) warnOfUnknownControls(this.localName, this.controlsList);
  }

  protected override firstUpdated(): void {
    watchDeckGestures(this.#player, this.#sounds, this.#deck);
    const plinth = this.find('.plinth');
    this.#sliderDrag.watch(plinth);
    stopScrollingUnderHolds(plinth);
    plinth.addEventListener('keydown', (event) => onShortcut(event, this.#requests));
    for (const type of ['pointerenter', 'focusin'])
      this.addEventListener(type, () => this.#player.engine.prepare?.('play'));
    // A touch lets a page make sound only as it ends.
    this.addEventListener('pointerup', ({ pointerType }) => {
      if (pointerType !== 'mouse') this.#sounds.outlet.unlock();
    });
    void probeVolumeLock().then((locked) => locked && this.requestUpdate());
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      plinth.addEventListener(type, (event) => this.#onFileDrag(event));
  }

  protected override updated(): void {
    const { time, runningRate, paused } = this.#player.playback;
    this.#shown = { second: Math.floor(time), rate: runningRate };
    this.setState('playing', !paused);
  }

  protected override render(): TemplateResult {
    const player = this.#player;
    const words = this.#words;
    const deck = deckStateOf(player);
    const controls = controlsStateOf(player, {
      words,
      otherLinks: this.#markup.current.otherLinks,
      allowed: allowedBy(this.controlsList),
    });
    const trackList = this.#trackList.render(this.tracklist ? trackListStateOf(player, words) : undefined);
    return this.#deck.render(deck, {
      names: {
        deck: words.player,
        disc: words.record,
        arm: words.seek,
        position: spokenPosition(deck, words),
      },
      onTop: pitchSlider(controls, this.#requests),
      inFront: html`${controlPanel(controls, this.#requests, trackList)}${player.engine.ownElement}`,
    });
  }
}

// A media element has `HAVE_METADATA` and the like on its class and on itself.
for (const holder of [RecordPlayer, RecordPlayer.prototype])
  Object.assign(holder, NETWORK_STATES, READY_STATES);

declare global {
  interface HTMLElementTagNameMap {
    'record-player': RecordPlayer;
  }

  interface HTMLElementEventMap {
    recordchange: Event;
    trackchange: Event;
  }
}
