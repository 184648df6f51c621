import { css, type PropertyValues, type TemplateResult } from 'lit';
import { secondsFormat } from '../../attributes/clock-time.js';
import {
  type LabelText,
  labelTextFormat,
  type Vinyl,
  vinylFormat,
  motionFormat,
  type MotionSetting,
  rendererFormat,
  type RendererSetting,
} from '../../attributes/keywords.js';
import { flag, parsed, text } from '../../attributes/lit/attribute.js';
import { fpsFormat } from '../../attributes/quantities.js';
import { pressingOf } from '../../attributes/pressing.js';
import { cutRpmFormat, labelSizeFormat, sizeFormat } from '../../attributes/record.js';
import { HostAttributes } from '../../dom/host-attributes.js';
import { PLATTER_START_MS } from '../../math/motor.js';
import { LONG_PLAY_RPM, type RecordSize } from '../../math/record-sizes.js';
import { Timer } from '../../dom/own-window.js';
import { PivotArm } from '../pivot-arm/pivot-arm.js';
import { BaseElement } from '../shared/base-element.js';
import { fillsHeightStyles, pictureLikeStyles } from '../shared/picture-like.styles.js';
import { SpinRecord } from '../spin-record/spin-record.js';
import { colorSchemeStyles } from './color-scheme.js';
import { DeckView } from './deck-view.js';
import type { DeckState } from './deck-state.js';
import { RunningPosition } from './running-position.js';
import { deckStyles } from './styles.js';

const CHANGE_MS = 450;
/** The compositor moves the arm in between. */
const FOLLOW_MS = 1000;

/** With no controls it can be as small as a picture. */
const styles = css`
  :host {
    min-width: 0;
  }
  .plinth {
    touch-action: auto;
  }
`;

/** No sound has to match its angle, so a correction of the position leaves it alone. */
function runDisc(disc: SpinRecord, { record, status }: DeckState): void {
  disc.spinUp = PLATTER_START_MS;
  disc.rpm = record!.rpm;
  disc.paused = status !== 'playing';
}

/**
 * A turntable that shows what is playing somewhere else. It makes no sound.
 *
 * @tag record-deck
 * @csspart plinth - The whole body.
 * @csspart platter - The platter and its mat.
 * @csspart record - The `<spin-record>`.
 * @csspart arm - The `<pivot-arm>`.
 * @cssproperty --player-color - The plinth. With `transparent` there is none.
 * @cssstate playing - It is playing.
 */
export class RecordDeck extends BaseElement {
  protected static override defaultTag = 'record-deck';
  static override styles = [pictureLikeStyles, fillsHeightStyles, deckStyles, colorSchemeStyles, styles];

  static override define(tag?: string): void {
    SpinRecord.define();
    PivotArm.define();
    super.define(tag);
  }

  /** The record's title. With `artist` it is the accessible name, unless you give an `aria-label`. */
  @text declare label: string;

  /** The artist. */
  @text declare artist: string;

  /** An image for the label. */
  @text declare cover: string;

  /** 7, 10 or 12 inches. */
  @parsed(sizeFormat, 12) declare size: RecordSize;

  /** `solid`, `marble`, `splatter` or `split`, in `--record-color` and `--record-second-color`. */
  @parsed(vinylFormat, 'solid') declare vinyl: Vinyl;

  /** An image in the vinyl, under the grooves: a picture disc. It replaces a pattern. */
  @text declare vinylSrc: string;

  /** The label's diameter as a percentage of the disc's, up to 80. */
  @parsed(labelSizeFormat) declare labelSize?: number;

  /** `none` prints no text on the label. */
  @parsed(labelTextFormat, 'auto') declare labelText: LabelText;

  /** The platter's speed. 33 and 33.3 mean 33⅓. */
  @parsed(cutRpmFormat, LONG_PLAY_RPM) declare rpm: number;

  /** Turns the record, and advances `position`. */
  @flag declare playing: boolean;

  /** The track's length, as seconds or `m:ss`. Without one, as for a radio, the arm stays on the first groove. */
  @parsed(secondsFormat, 0) declare duration: number;

  /** The disc's highest frame rate. */
  @parsed(fpsFormat) declare fps?: number;

  /** `auto`, `css`, `frames` or `matrix-filter`, for the disc and the arm. */
  @parsed(rendererFormat, 'auto') declare renderer: RendererSetting;

  /** `auto` holds the disc still under `prefers-reduced-motion`; `always` does not. */
  @parsed(motionFormat, 'auto') declare motion: MotionSetting;

  readonly #position = new RunningPosition();
  readonly #picture = new DeckView(this, () => this.#state, runDisc);
  readonly #role = new HostAttributes(this);
  readonly #timer = new Timer(this);

  /** The playback position, as seconds or `m:ss`. The property advances during playback. */
  @parsed(secondsFormat, 0)
  get position(): number {
    return Math.min(this.#position.seconds, this.duration || Infinity);
  }

  set position(seconds: number) {
    const isJump = this.#position.set(seconds);
    if (isJump && this.playing && this.duration) this.#picture.liftArm();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#timer.stop();
  }

  get #state(): DeckState {
    const { label, artist, cover, size, rpm, duration, playing } = this;
    return {
      record: { label, artist, cover, size, rpm, ...pressingOf(this), starts: [0, duration] },
      status: playing ? 'playing' : 'paused',
      position: Math.max(0, this.#position.shown),
      rate: playing ? 1 : 0,
      live: !duration,
      pitch: 0,
      brakeMs: PLATTER_START_MS,
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#position.setRunning(this.playing);
    if (this.hasUpdated && (changed.has('label') || changed.has('cover'))) this.#changeRecord();
  }

  protected override updated(): void {
    const name = [this.label.trim(), this.artist.trim()].filter(Boolean).join(', ');
    this.#role.write({ role: 'img', 'aria-label': name || 'Record player' });
    this.setState('playing', this.playing);
    this.#timer.stop();
    if (this.playing && this.duration && this.isConnected) this.#keepFollowing();
  }

  protected override render(): TemplateResult {
    return this.#picture.render(this.#state);
  }

  #keepFollowing(): void {
    this.#timer.start(FOLLOW_MS, () => {
      this.#picture.follow();
      this.#keepFollowing();
    });
  }

  /** The new one is lowered onto the platter. */
  #changeRecord(): void {
    const picture = this.#picture;
    if (this.playing) picture.liftArm();
    if (!picture.holdsStill)
      picture.parts.disc.animate(
        { opacity: [0, 1], scale: [1.06, 1] },
        { duration: CHANGE_MS, easing: 'ease-out' },
      );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'record-deck': RecordDeck;
  }
}
