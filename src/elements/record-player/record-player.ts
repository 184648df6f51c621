import { html, type TemplateResult } from 'lit';
import {
  motionFormat,
  type MotionSetting,
  rendererFormat,
  type RendererSetting,
} from '../../attributes/keywords.js';
import { flag, parsed } from '../../attributes/lit/attribute.js';
import { fpsFormat } from '../../attributes/quantities.js';
import type { DeckEventType } from '../../audio/events.js';
import { isLive } from '../../audio/records/track.js';
import { probeVolumeLock } from '../../audio/volume-lock.js';
import { stopScrollingUnderHolds } from '../../controllers/touch-intent.js';
import { PivotArm } from '../pivot-arm/pivot-arm.js';
import { colorSchemeStyles } from '../record-deck/color-scheme.js';
import { DeckPicture } from '../record-deck/deck-picture.js';
import { type DeckState, lengthOfSide } from '../record-deck/deck-state.js';
import { turnDisc } from '../record-deck/disc-motion.js';
import { deckStyles } from '../record-deck/styles.js';
import { fillsHeightStyles, pictureLikeStyles } from '../shared/picture-like.styles.js';
import { SpinRecord } from '../spin-record/spin-record.js';
import { controlPanel, type ControlRequests, type ControlsState, pitchFader } from './controls.js';
import { controlStyles } from './controls.styles.js';
import { watchDeckGestures } from './deck-gestures.js';
import { MediaElement } from './media-element.js';
import { pitchFaderStyles } from './pitch-fader.styles.js';
import { onShortcut } from './shortcuts.js';
import { SliderDrag } from './slider-drag.js';
import { clockTime, fillIn } from './strings.js';
import { TrackListController } from './track-list-controller.js';
import type { TrackListState } from './track-list.js';

/** Events that come several times a second, and change nothing but the position or its speed. */
const FREQUENT_EVENTS: DeckEventType[] = ['timeupdate', 'progress', 'motionchange'];

/**
 * A turntable that plays audio, in place of `<audio controls>`. It takes `<source>` children, or `<a href>`
 * children as tracks, which stay working links without script. It also fires the media element's other events,
 * such as `timeupdate`.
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
 * @csspart current-track - The row of the current track.
 * @csspart link - A link among the tracks that is not one.
 * @csspart message - What went wrong.
 * @cssproperty --player-color - The plinth.
 * @cssproperty --player-text-color - Text and icons.
 * @cssproperty --player-accent-color - The start button, the chosen speed, focus rings and messages.
 * @cssproperty [--player-font=system-ui, sans-serif] - The font family.
 * @cssstate playing - It is not paused.
 * @cssstate drop-target - A sleeve or a file is being dragged over it.
 * @fires {Event} play - It started.
 * @fires {Event} pause - It was stopped.
 * @fires {Event} timeupdate - The position moved.
 * @fires {Event} ended - The last track ended.
 * @fires {Event} recordchange - A record went on or came off, or its tracks changed.
 * @fires {Event} trackchange - It went to another track of the same record.
 * @fires {ErrorEvent} error - Something could not be played. The `error` property says why.
 */
export class RecordPlayer extends MediaElement {
  protected static override defaultTag = 'record-player';
  static override styles = [
    pictureLikeStyles,
    fillsHeightStyles,
    deckStyles,
    colorSchemeStyles,
    controlStyles,
    pitchFaderStyles,
  ];

  static override define(tag?: string): void {
    SpinRecord.define();
    PivotArm.define();
    super.define(tag);
  }

  /** At most this many pictures of the disc a second. */
  @parsed(fpsFormat) declare fps?: number;

  /** `auto`, `css`, `frames` or `matrix-filter`, for the disc and the arm. */
  @parsed(rendererFormat, 'auto') declare renderer: RendererSetting;

  /** `auto` holds the disc still under `prefers-reduced-motion`; `always` does not. The sound plays either way. */
  @parsed(motionFormat, 'auto') declare motion: MotionSetting;

  /** Shows the tracks as a list. */
  @flag declare tracklist: boolean;

  readonly #trackList = new TrackListController(this, (index) => {
    this.track = index;
    void this.play();
  });
  readonly #picture = new DeckPicture(this, () => this.#deckState, turnDisc);
  readonly #sliderDrag = new SliderDrag(this);
  #shownSecond = 0;
  #shownRate = 0;

  readonly #requests: ControlRequests = {
    togglePlay: () => (this.paused ? this.play() : this.pause()),
    previous: () => this.playback.send({ type: 'previous' }),
    next: () => {
      this.track += 1;
    },
    pickSpeed: (rpm) => this.pickSpeed(rpm),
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

  /**
   * For a sleeve that is dragged over the player. Returns the disc, for it to land on.
   * @internal
   */
  invite(over: boolean): SpinRecord | undefined {
    this.setState('drop-target', over);
    return this.hasUpdated ? this.#picture.parts.disc : undefined;
  }

  get #deckState(): DeckState {
    const { record, playback } = this;
    const { side, track, position, runningRate, paused, ended } = playback;
    const running = paused ? 'paused' : 'playing';
    return {
      record: record && side ? { ...record, starts: side.starts } : undefined,
      status: ended ? 'ended' : running,
      position,
      rate: runningRate,
      live: isLive(track),
      pitch: this.pitch,
      brakeMs: this.spinDown,
    };
  }

  get #controlsState(): ControlsState {
    const { words, record, track, paused, currentTime, duration, speed, pitch, volume, muted, error } = this;
    const { can } = this.playback.output;
    const { otherLinks } = this.markup;
    const message = error?.message;
    return {
      words,
      record,
      track,
      paused,
      currentTime,
      duration,
      speed,
      pitch,
      volume,
      can,
      otherLinks,
      muted,
      message,
    };
  }

  /** While it plays, it is drawn once for each second of the track. The compositor moves the picture between. */
  protected showChange(type: DeckEventType): void {
    const { time, runningRate } = this.playback;
    if (!this.hasUpdated || !FREQUENT_EVENTS.includes(type) || Math.floor(time) !== this.#shownSecond) {
      this.requestUpdate();
    } else if (runningRate !== this.#shownRate) {
      this.#shownRate = runningRate;
      this.#picture.follow();
    }
  }

  protected override firstUpdated(): void {
    watchDeckGestures(this.deck, this.#picture, () => this.playbackRate);
    const plinth = this.find('.plinth');
    this.#sliderDrag.watch(plinth);
    stopScrollingUnderHolds(plinth);
    plinth.addEventListener('keydown', (event) => onShortcut(event, this.#requests));
    // A touch lets a page make sound only as it ends.
    this.addEventListener('pointerup', ({ pointerType }) => {
      if (pointerType !== 'mouse') this.deck.sounds.outlet.unlock();
    });
    void probeVolumeLock().then((locked) => locked && this.requestUpdate());
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      plinth.addEventListener(type, (event) => this.#onFileDrag(event));
  }

  protected override updated(): void {
    this.#shownSecond = Math.floor(this.playback.time);
    this.#shownRate = this.playback.runningRate;
    this.setState('playing', !this.paused);
  }

  #onFileDrag(event: DragEvent): void {
    const { type, dataTransfer } = event;
    if (!dataTransfer?.types.includes('Files') || !this.playback.output.can.playFiles) return;
    event.preventDefault();
    this.invite(type === 'dragover');
    if (type === 'drop') void this.loadRecord(dataTransfer, true);
  }

  #trackListState({ record, track, words }: ControlsState): TrackListState | undefined {
    const { side } = this.playback;
    if (!record || !side) return undefined;
    const tracks = record.tracks.map(({ title, duration }, index) => {
      const length = duration === Infinity ? words.live : clockTime(duration);
      return {
        title,
        length: duration >= 0 ? length : '',
        isUnplayable: !!side.tracks[index].source.failure,
      };
    });
    return { name: words.tracks, tracks, current: track };
  }

  #spokenPosition({ record, position }: DeckState): string {
    const { words } = this;
    if (isLive(this.playback.track)) return words.live;
    const length = lengthOfSide(record);
    return fillIn(words.time, { time: clockTime(Math.min(length, position)), duration: clockTime(length) });
  }

  protected override render(): TemplateResult {
    const deck = this.#deckState;
    const controls = this.#controlsState;
    controls.trackList = this.#trackList.render(this.tracklist ? this.#trackListState(controls) : undefined);
    const { words } = controls;
    return this.#picture.render(deck, {
      names: {
        deck: words.player,
        disc: words.record,
        arm: words.seek,
        position: this.#spokenPosition(deck),
      },
      onTop: pitchFader(controls, this.#requests),
      // On the page, so that it plays on when the player is moved, and stops with its document.
      inFront: html`${controlPanel(controls, this.#requests)}${this.deck.ownElement}`,
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'record-player': RecordPlayer;
  }
}
