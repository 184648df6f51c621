import { html, type TemplateResult } from 'lit';
import {
  motionFormat,
  type MotionSetting,
  rendererFormat,
  type RendererSetting,
} from '../../attributes/keywords.js';
import { parsed } from '../../attributes/lit/attribute.js';
import { fpsFormat } from '../../attributes/quantities.js';
import { MOTOR_MS } from '../../audio/drive.js';
import { ReducedMotionController } from '../../controllers/reduced-motion.js';
import { RECORD_DIAMETERS } from '../../math/record-sizes.js';
import { grooveRadius } from '../../math/tonearm.js';
import { PivotArm } from '../pivot-arm/pivot-arm.js';
import { withNaturalWidth } from '../shared/natural-width.js';
import { pictureLikeStyles } from '../shared/picture-like.styles.js';
import { bandsGradient } from '../spin-record/proportions.js';
import { SpinRecord } from '../spin-record/spin-record.js';
import { controlPanel, pitchFader } from './controls.js';
import { controlStyles } from './controls.styles.js';
import { DeckGestures } from './deck-gestures.js';
import { DeckMotion } from './deck-motion.js';
import { armAngleAt } from './layout.js';
import { MediaElement } from './media-element.js';
import { strobeDots } from './strobe-dots.js';
import { clockTime, fillIn } from './strings.js';
import { deckStyles } from './styles.js';

/** Events that come several times a second, and change nothing but the position. */
const FREQUENT = ['timeupdate', 'motor', 'progress'];
/** From this length on, the arm moves under a pixel a second, so following it with the clock's display will do. */
const LONG_TRACK_SECONDS = 200;

/**
 * A turntable that plays audio, in place of `<audio controls>`. Tracks are `<a href>` children, which stay
 * working links without script. It also fires the media element's other events, such as `timeupdate`.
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
 * @csspart pitch - The pitch slider.
 * @csspart volume - The volume slider.
 * @csspart title - The track's title.
 * @csspart artist - The line under the title.
 * @csspart time - The time.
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
 * @fires {Event} recordchange - A record went on or came off.
 * @fires {Event} trackchange - It went to another track of the same record.
 * @fires {ErrorEvent} error - Something could not be played. The `error` property says why.
 */
export class RecordPlayer extends MediaElement {
  protected static override defaultTag = 'record-player';
  static override styles = [pictureLikeStyles, deckStyles, controlStyles];

  static override define(tag?: string): void {
    SpinRecord.define();
    PivotArm.define();
    super.define(tag);
  }

  /** At most this many pictures of the disc a second. */
  @parsed(fpsFormat) fps?: number;

  /** `auto`, `css`, `frames` or `matrix-filter`, for the disc and the arm. */
  @parsed(rendererFormat, 'auto') renderer!: RendererSetting;

  /** `auto` holds the disc still under `prefers-reduced-motion`; `always` does not. The sound plays either way. */
  @parsed(motionFormat, 'auto') motion!: MotionSetting;

  #reducedMotion = new ReducedMotionController(this);
  #deckMotion?: DeckMotion;
  #gestures?: DeckGestures;
  #shownSecond = 0;

  /**
   * For a sleeve that is dragged over the player. Returns the disc, for it to land on.
   * @internal
   */
  invite(over: boolean): SpinRecord {
    this.setState('drop-target', over);
    return this.find('spin-record');
  }

  protected reflect(type: string): void {
    if (!FREQUENT.includes(type) || Math.floor(this.currentTime) !== this.#shownSecond) this.requestUpdate();
    else if (type === 'motor' || this.duration < LONG_TRACK_SECONDS) this.#followAudio();
  }

  protected override firstUpdated(): void {
    const [disc, arm] = [this.find<SpinRecord>('spin-record'), this.find<PivotArm>('pivot-arm')];
    this.#deckMotion = new DeckMotion(disc, arm);
    this.#gestures = new DeckGestures(
      () => this.deck,
      () => this.#followAudio(),
      this.find('.top'),
      disc,
      arm,
    );
  }

  protected override updated(): void {
    this.#shownSecond = Math.floor(this.currentTime);
    this.setState('playing', !this.paused);
    this.#cutGrooves();
    this.#followAudio();
  }

  #followAudio(): void {
    const held = this.#gestures?.held;
    if (!(held instanceof SpinRecord))
      this.#deckMotion?.turnDisc(this.transport, this.#reducedMotion.holdsStill);
    if (!(held instanceof PivotArm)) this.#deckMotion?.moveArm(this.transport);
  }

  /** Sizes the disc, and gives each track a band in proportion to its length. */
  #cutGrooves(): void {
    const { starts = [], details } = this.transport.side ?? {};
    const diameters = RECORD_DIAMETERS[details?.size ?? 12];
    const gaps = starts
      .slice(1, -1)
      .map((start) => (200 * grooveRadius(diameters, start / starts.at(-1)! || 0)) / diameters.disc);
    const { style } = this.find('spin-record');
    style.setProperty('--size', `${diameters.disc}`);
    style.setProperty('--record-bands', bandsGradient(gaps.reverse()));
    style.visibility = details ? '' : 'hidden';
  }

  #onFileDrag(event: DragEvent): void {
    const { type, dataTransfer } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.invite(type === 'dragover');
    if (type === 'drop') void this.loadRecord(dataTransfer.files, true);
  }

  protected render(): TemplateResult {
    const { record, transport, words, fps, renderer, motion } = this;
    const size = record?.size ?? 12;
    const length = transport.side?.starts.at(-1) ?? 0;
    const position = Math.min(length, transport.position);
    const time =
      this.duration === Infinity
        ? words.live
        : fillIn(words.time, { time: clockTime(position), duration: clockTime(length) });
    return withNaturalWidth(
      html`<div class="sealed">
        <div
          class="plinth"
          part="plinth"
          role="group"
          aria-label=${words.player}
          @dragover=${this.#onFileDrag}
          @dragleave=${this.#onFileDrag}
          @drop=${this.#onFileDrag}
        >
          <div class="room">
            <div class="top">
              <div class="platter" part="platter">${strobeDots}</div>
              <spin-record
                part="record"
                paused
                interactive
                aria-label=${words.record}
                .spinDown=${MOTOR_MS}
                .size=${size}
                .label=${record?.label}
                .artist=${record?.artist}
                .cover=${record?.cover}
                .fps=${fps}
                .renderer=${renderer}
                .motion=${motion}
              ></spin-record>
              <div class="rest"></div>
              <pivot-arm
                part="arm"
                min="0"
                .max=${armAngleAt(RECORD_DIAMETERS[size].musicEnd / 2)}
                ?interactive=${!!record}
                .renderer=${renderer}
                .motion=${motion}
                role="slider"
                aria-label=${words.seek}
                aria-valuemin="0"
                aria-valuemax=${Math.floor(length)}
                aria-valuenow=${Math.floor(position)}
                aria-valuetext=${time}
              ></pivot-arm>
              ${pitchFader(this, words)}
            </div>
          </div>
          ${controlPanel(this, transport, words, (rpm) => this.pickSpeed(rpm))}
          ${this.deck.follows ? '' : transport.media}
        </div>
      </div>`,
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'record-player': RecordPlayer;
  }
}
