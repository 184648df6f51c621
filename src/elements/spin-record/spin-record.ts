import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { RECORD_WIDTH } from '../../artwork/shapes.js';
import {
  playOnFormat,
  type LabelText,
  labelTextFormat,
  type Vinyl,
  vinylFormat,
} from '../../attributes/keywords.js';
import { flag, milliseconds, parsed, text } from '../../attributes/lit/attribute.js';
import { pivotFormat } from '../../attributes/lit/pivot-format.js';
import { CENTRE, isCentre } from '../../attributes/pivot.js';
import {
  angleFormat,
  frictionFormat,
  rpmFormat,
  stepFormat,
  timeFormat,
} from '../../attributes/quantities.js';
import { labelSizeFormat, sizeFormat } from '../../attributes/record.js';
import { HoverController } from '../../input/hover.js';
import { PictureLoader } from '../../dom/picture.js';
import type { Attributes } from '../../dom/host-attributes.js';
import type { FrameSpan } from '../../math/film-strip.js';
import { roundDegrees, wrapDegrees } from '../../math/numbers.js';
import { diametersOf, LONG_PLAY_RPM, type RecordSize } from '../../math/record-sizes.js';
import { nextStop } from '../../math/stopping.js';
import type { Surface } from '../../rotation/renderers/renderer.js';
import { shapeRules } from '../shared/shape-styles.js';
import { TurnEvent } from '../shared/turn-event.js';
import { TurningElement } from '../shared/turning-element.js';
import { labelPrint } from './artwork.js';
import { Drive } from './drive.js';
import { pattern } from './patterns.js';
import { proportionsOf } from './proportions.js';
import { styles } from './styles.js';

const NUDGE_DEGREES = 5;

/**
 * A record that spins, or anything else put inside it.
 *
 * @tag spin-record
 * @slot - Content to spin in place of the disc.
 * @csspart disc - The whole disc.
 * @csspart label - The paper label, or the `src` image.
 * @cssproperty [--record-color=#111113] - The vinyl. With an alpha it is translucent.
 * @cssproperty [--record-second-color=#efe6d2] - The other colour of a `vinyl` pattern.
 * @cssproperty [--record-sheen=#e6ecff] - The light on the grooves.
 * @cssproperty [--record-label-color=#c9402a] - The label's paper.
 * @cssproperty [--record-ink-color=#fdf1d8] - The label's text and emblem.
 * @cssproperty [--record-shadow=0 0 0 1px #8889] - The disc's `box-shadow`.
 * @cssproperty --record-bands - A background image that replaces the gaps between tracks, or `none`.
 * @cssstate held - A pointer is holding it.
 * @cssstate slotted - Slotted content has replaced the disc.
 * @fires {TurnEvent} grab - A drag began.
 * @fires {TurnEvent} input - A pointer or a key turned it.
 * @fires {TurnEvent} release - The drag ended.
 * @fires {TurnEvent} change - A drag or a key changed the angle.
 * @fires {TurnEvent} settle - It has come to rest.
 * @fires {ErrorEvent} error - `src`, `cover` or `vinyl-src` failed to load. The built-in artwork stays.
 */
export class SpinRecord extends TurningElement {
  protected static override defaultTag = 'spin-record';
  static override styles = styles;

  /** Revolutions per minute, up to 10,000. Negative is anticlockwise. */
  @parsed(rpmFormat, LONG_PLAY_RPM) declare rpm: number;

  /** The point that it turns about: any 2D `transform-origin`. */
  @parsed(pivotFormat, CENTRE) declare pivot: string;

  /** Whether the motor is off. */
  @flag declare paused: boolean;

  /** `hover` turns it only while it, or a link or button around it, is hovered or focused. */
  @parsed(playOnFormat) declare playOn?: 'hover';

  /** The time from rest to full speed, such as `0.7s`. The property is in milliseconds. */
  @milliseconds(timeFormat) declare spinUp: number;

  /** The time from full speed to rest. The property is in milliseconds. */
  @milliseconds(timeFormat) declare spinDown: number;

  /** The angle at which it comes to rest. */
  @parsed(angleFormat) declare stopAt?: number;

  /** Makes it rest on a multiple of this angle, counted from `stop-at`. */
  @parsed(stepFormat) declare stopStep?: number;

  /** The deceleration after a flick, in °/s². Defaults to 500, or enough to stop within 4 s. */
  @parsed(frictionFormat) declare friction?: number;

  /** An image for the label. */
  @text declare cover: string;

  /** The title on the label, and the accessible name. Without it the record is decorative. */
  @text declare label: string;

  /** The label's second line. */
  @text declare artist: string;

  /** The proportions of a 7, 10 or 12 inch record. CSS `width` sets how big it is drawn. */
  @parsed(sizeFormat, 12) declare size: RecordSize;

  /** `solid`, `marble`, `splatter` or `split`, in `--record-color` and `--record-second-color`. */
  @parsed(vinylFormat, 'solid') declare vinyl: Vinyl;

  /** An image in the vinyl, under the grooves: a picture disc. It replaces a pattern. */
  @text declare vinylSrc: string;

  /** The label's diameter as a percentage of the disc's, up to 80. */
  @parsed(labelSizeFormat) declare labelSize?: number;

  /** `none` prints no text on the label. */
  @parsed(labelTextFormat, 'auto') declare labelText: LabelText;

  protected readonly rotorPart: string = 'disc';
  #cover = new PictureLoader(this);
  #vinylImage?: PictureLoader;
  #hover?: HoverController;
  readonly #drive = new Drive(this, this.rotation, {
    isMotorOn: () => !this.paused && this.rpm !== 0 && (!this.playOn || !!this.#hover?.isWanted),
    holdsStill: () => this.reducedMotion.holdsStill,
    onSettled: () => this.#onSettled(),
  });

  /** The starting angle. The property is the current angle, from 0 to 360. */
  @parsed(angleFormat, 0)
  get angle(): number {
    const degrees = wrapDegrees(this.rotation.angle);
    return this.#drive.stops ? roundDegrees(degrees) % 360 : degrees;
  }

  set angle(degrees: number) {
    this.#drive.jumpTo(degrees);
  }

  /** The current angle, including whole turns. */
  get unwrappedAngle(): number {
    return this.rotation.angle;
  }

  /** Starts the motor. */
  play(): void {
    this.paused = false;
    if (!this.held) this.#drive.noteMotor();
  }

  /** Stops the motor. */
  pause(): void {
    this.paused = true;
  }

  /** Sets the angle and the speed at once, to synchronise with another clock. */
  follow(degrees: number, rpm: number): void {
    this.paused = !rpm;
    if (rpm) this.rpm = rpm;
    this.#drive.follow(degrees, rpm);
  }

  protected get handAngle(): number {
    return this.rotation.angle;
  }

  protected get frameSpan(): FrameSpan {
    return { from: 0 };
  }

  protected get shapeOfSrc(): string | undefined {
    if (!this.film) return undefined;
    const { width, height } = this.film.frame;
    return `:host { border-radius: 0; outline: 0; } ${shapeRules(RECORD_WIDTH, (RECORD_WIDTH * height) / width)}`;
  }

  get #isPatterned(): boolean {
    return !this.picture.image && (this.vinyl !== 'solid' || !!this.#vinylImage?.image);
  }

  get #waitsToBeSeen(): boolean {
    return this.rotation.visibility.postponed === true && !this.slotted;
  }

  protected override willUpdate(): void {
    super.willUpdate();
    this.#cover.load(this.cover);
    if (this.vinylSrc) this.#vinylImage ??= new PictureLoader(this);
    this.#vinylImage?.load(this.vinylSrc);
    if (this.playOn) this.#hover ??= new HoverController(this);
    if (!this.held) this.#drive.update();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (this.labelSize === undefined && !changed.has('labelSize')) return;
    const isOwn = this.labelSize !== undefined && !this.picture.image;
    for (const [name, value] of Object.entries(proportionsOf(this)))
      this.stage.style.setProperty(name, isOwn ? value : '');
  }

  protected turnTo(degrees: number): void {
    this.#drive.holdAt(degrees);
  }

  protected stepBy(steps: number): void {
    const { stops } = this.#drive;
    let { angle } = this.rotation;
    if (!isFinite(steps)) {
      angle += (steps < 0 ? 0 : 359) - this.angle;
      // To the first or the last step of this turn.
      if (stops?.step) angle = nextStop(stops, angle + Math.sign(steps), -Math.sign(steps));
    } else if (stops?.step) {
      for (let done = 0; done < Math.abs(steps); done++) angle = nextStop(stops, angle, Math.sign(steps));
    } else {
      angle += steps * NUDGE_DEGREES;
    }
    this.angle = angle;
  }

  protected override letGo(velocity: number): void {
    this.#drive.letGo(velocity);
  }

  #onSettled(): void {
    this.describe();
    this.dispatchEvent(new TurnEvent('settle', this.unwrappedAngle));
  }

  protected sliderState(): Attributes {
    const degrees = Math.round(this.angle) % 360;
    const name = this.label || 'Record';
    return {
      'aria-label': name,
      'aria-valuemin': 0,
      'aria-valuemax': 359,
      'aria-valuenow': degrees,
      'aria-valuetext': `${degrees}°`,
    };
  }

  protected override get pictureName(): string {
    const title = this.label.trim();
    const artist = this.artist.trim();
    const isDecorative = !title || this.getAttribute('role') === 'none';
    // An interactive one is named as a slider.
    if (this.interactive || isDecorative) return '';
    return artist ? `${title}, ${artist}` : title;
  }

  protected findSurface(): Surface | undefined {
    if (this.#waitsToBeSeen) return undefined;
    if (this.slotted) return { rotor: this.rotor };
    if (this.#isPatterned) return { rotor: isCentre(this.pivot) ? this.find('.pressing') : this.rotor };
    const face = this.find('.face');
    // The rest of the disc looks the same at any angle.
    return { rotor: isCentre(this.pivot) ? face : this.rotor, face };
  }

  protected artworkClasses(): string {
    if (this.#waitsToBeSeen) return 'blank';
    return this.picture.image
      ? 'round'
      : `round vinyl size-${this.size} ${this.#isPatterned ? 'patterned' : ''}`;
  }

  protected renderArtwork(): unknown {
    if (this.#waitsToBeSeen) return nothing;
    const face = html`<div class="face" part="label">${this.picture.image ?? this.#renderLabel()}</div>`;
    return this.#isPatterned ? this.#renderPressing(face) : face;
  }

  #renderPressing(face: TemplateResult): TemplateResult {
    const { vinyl, label } = this;
    const under = this.#vinylImage?.image ?? (vinyl === 'solid' ? nothing : pattern(vinyl, label.trim()));
    return html`<div class="square"><div class="pressing">${under}${face}</div></div>`;
  }

  #renderLabel(): unknown[] {
    const cover = this.#cover.image;
    const hasWords = this.labelText !== 'none';
    const print = {
      title: hasWords ? this.label.trim() : '',
      artist: hasWords ? this.artist.trim() : '',
      paper: diametersOf(this).paper,
      onCover: cover !== undefined,
    };
    return [cover, labelPrint(print)];
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'spin-record': SpinRecord;
  }
}
