import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { RECORD_WIDTH } from '../../artwork/shapes.js';
import { frameCountFormat } from '../../attributes/film-strip.js';
import { readArgument } from '../../attributes/format.js';
import {
  type LabelText,
  labelTextFormat,
  motionFormat,
  type MotionSetting,
  playOnFormat,
  rendererFormat,
  type RendererSetting,
  type Vinyl,
  vinylFormat,
} from '../../attributes/keywords.js';
import { flag, milliseconds, parsed, text } from '../../attributes/lit/attribute.js';
import { pivotFormat } from '../../attributes/lit/pivot-format.js';
import { CENTRE, isCentre } from '../../attributes/pivot.js';
import {
  angleFormat,
  fpsFormat,
  frictionFormat,
  rpmFormat,
  stepFormat,
  timeFormat,
} from '../../attributes/quantities.js';
import { labelSizeFormat, sizeFormat } from '../../attributes/record.js';
import { type Attributes, HostAttributes } from '../../dom/host-attributes.js';
import { PictureLoader } from '../../dom/picture.js';
import type { DragEnd } from '../../input/drag.js';
import { HoverController } from '../../input/hover.js';
import { TurnInput } from '../../input/turn-input.js';
import { DEGREES_PER_SECOND } from '../../math/motion.js';
import { roundDegrees, wrapDegrees } from '../../math/numbers.js';
import { diametersOf, LONG_PLAY_RPM, type RecordSize } from '../../math/record-sizes.js';
import { Drive } from '../../rotation/drive.js';
import { ReducedMotionController } from '../../rotation/reduced-motion.js';
import { chooseRenderer, type RendererName } from '../../rotation/renderers/choose.js';
import type { Surface } from '../../rotation/renderers/renderer.js';
import { RotationController } from '../../rotation/rotation.js';
import { BaseElement } from '../shared/base-element.js';
import { shapeRules } from '../shared/shape-styles.js';
import { type Artwork, Stage } from '../shared/stage.js';
import { TurnEvent, type TurnEventType } from '../shared/turn-event.js';
import { labelPrint } from './artwork.js';
import { pattern } from './patterns.js';
import { proportionsOf } from './proportions.js';
import { styles } from './styles.js';
import { turnableDisc } from './turnable-disc.js';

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
export class SpinRecord extends BaseElement {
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

  /** The highest frame rate, up to 240. It does not change the speed. Defaults to the display's. */
  @parsed(fpsFormat) declare fps?: number;

  /** `auto`, `css`, `frames` or `matrix-filter`. */
  @parsed(rendererFormat, 'auto') declare renderer: RendererSetting;

  /** `auto` follows `prefers-reduced-motion`; `always` moves regardless. */
  @parsed(motionFormat, 'auto') declare motion: MotionSetting;

  /** An image to turn in place of the built-in artwork. */
  @text declare src: string;

  /** Treats `src` as a film strip of this many frames, in a column or a row. */
  @parsed(frameCountFormat) declare srcFrames?: number;

  /** Whether it can be turned by pointer and keys. */
  @flag declare interactive: boolean;

  #vinylImage?: PictureLoader;
  #hover?: HoverController;
  /** Left until it is wanted, as most records are only looked at. */
  #input?: TurnInput;

  readonly #cover = new PictureLoader(this);
  readonly #attributes = new HostAttributes(this);
  readonly #stage = new Stage(this, { part: 'disc', findSpan: () => ({ from: 0 }) });
  readonly #rotation = new RotationController(this, () => this.#findSurface());
  readonly #reducedMotion = new ReducedMotionController(this);
  readonly #drive = new Drive(this, this.#rotation, {
    settings: this,
    isMotorOn: () => !this.paused && this.rpm !== 0 && (!this.playOn || !!this.#hover?.isWanted),
    holdsStill: () => this.#reducedMotion.holdsStill,
    onSettled: () => this.#tell('settle'),
  });

  /** The starting angle. The property is the current angle, from 0 to 360. */
  @parsed(angleFormat, 0)
  get angle(): number {
    const degrees = wrapDegrees(this.#rotation.angle);
    return this.#drive.stops ? roundDegrees(degrees) % 360 : degrees;
  }

  set angle(degrees: number) {
    this.#drive.jumpTo(degrees);
  }

  /** The current angle, including whole turns. */
  get unwrappedAngle(): number {
    return this.#rotation.angle;
  }

  /** The current speed in degrees a second, also during a drag. */
  get velocity(): number {
    return this.#input?.isHeld ? this.#input.velocity : this.#rotation.rpm * DEGREES_PER_SECOND;
  }

  /** The renderer in use: `css`, `frames`, `matrix-filter`, or `still` where nothing can turn. */
  get activeRenderer(): RendererName {
    return chooseRenderer(this.renderer);
  }

  /** Starts the motor. */
  play(): void {
    this.paused = false;
    if (!this.#input?.isHeld) this.#drive.noteMotor();
  }

  /** Stops the motor. */
  pause(): void {
    this.paused = true;
  }

  /** Sets the angle and the speed at once, to synchronise with another clock. */
  follow(degrees: number, rpm: number): void {
    const angle = readArgument(this.localName, 'follow() with degrees', angleFormat, degrees);
    const speed = readArgument(this.localName, 'follow() with rpm', rpmFormat, rpm);
    if (angle === undefined || speed === undefined) return;
    this.paused = speed === 0;
    if (speed !== 0) this.rpm = speed;
    this.#drive.follow(angle, speed);
  }

  get #isPatterned(): boolean {
    return !this.#stage.picture.image && (this.vinyl !== 'solid' || !!this.#vinylImage?.image);
  }

  get #waitsToBeSeen(): boolean {
    return this.#rotation.visibility.postponed === true && !this.#stage.isSlotted;
  }

  get #shapeOfFilm(): string | undefined {
    if (!this.#stage.film) return undefined;
    const { width, height } = this.#stage.film.frame;
    return `:host { border-radius: 0; outline: 0; } ${shapeRules(RECORD_WIDTH, (RECORD_WIDTH * height) / width)}`;
  }

  /** Empty if it is decoration, or is named as a slider. */
  get #nameAsImage(): string {
    const title = this.label.trim();
    const artist = this.artist.trim();
    if (this.interactive || !title || this.getAttribute('role') === 'none') return '';
    return artist ? `${title}, ${artist}` : title;
  }

  get #asSlider(): Attributes {
    const degrees = Math.round(this.angle) % 360;
    return {
      role: 'slider',
      tabindex: 0,
      'aria-label': this.label || 'Record',
      'aria-valuemin': 0,
      'aria-valuemax': 359,
      'aria-valuenow': degrees,
      'aria-valuetext': `${degrees}°`,
    };
  }

  protected override willUpdate(): void {
    this.#stage.read();
    this.#stage.reshape(this.#shapeOfFilm);
    this.#cover.load(this.cover);
    if (this.vinylSrc) this.#vinylImage ??= new PictureLoader(this);
    this.#vinylImage?.load(this.vinylSrc);
    if (this.playOn) this.#hover ??= new HoverController(this);
    if (this.interactive) this.#input ??= this.#createInput();
    this.#input?.endIfDisabled();
    if (!this.#input?.isHeld) this.#drive.update();
  }

  protected override render(): TemplateResult {
    return this.#stage.render({
      drawArtwork: () => this.#drawArtwork(),
      name: this.#nameAsImage,
      onPress: this.#input && this.#onPress,
    });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#describe();
    if (this.labelSize === undefined && !changed.has('labelSize')) return;
    const isOwn = this.labelSize !== undefined && !this.#stage.picture.image;
    for (const [name, value] of Object.entries(proportionsOf(this)))
      this.#stage.element.style.setProperty(name, isOwn ? value : '');
  }

  #createInput(): TurnInput {
    this.addEventListener('focus', () => this.#describe());
    return new TurnInput(this, turnableDisc(this, this.#rotation, this.#drive), {
      isEnabled: () => this.interactive,
      findStage: () => this.#stage.element,
      tell: (...what) => this.#tell(...what),
    });
  }

  #onPress(event: PointerEvent): void {
    this.#input!.press(event);
  }

  #describe(): void {
    this.#attributes.write(this.interactive ? this.#asSlider : {});
  }

  #tell(type: TurnEventType, velocity = 0, ending?: DragEnd): void {
    this.setState('held', !!this.#input?.isHeld);
    this.#describe();
    this.dispatchEvent(new TurnEvent(type, this.unwrappedAngle, velocity, ending));
  }

  #findSurface(): Surface | undefined {
    const stage = this.#stage;
    if (stage.film || stage.isSlotted) return stage.surface;
    if (this.#waitsToBeSeen) return undefined;
    if (this.#isPatterned) return { rotor: isCentre(this.pivot) ? this.find('.pressing') : stage.rotor };
    const face = this.find('.face');
    // The rest of the disc looks the same at any angle.
    return { rotor: isCentre(this.pivot) ? face : stage.rotor, face };
  }

  #drawArtwork(): Artwork {
    if (this.#waitsToBeSeen) return { classes: 'blank', content: nothing };
    const { image } = this.#stage.picture;
    const face = html`<div class="face" part="label">${image ?? this.#renderLabel()}</div>`;
    if (image) return { classes: 'round', content: face };
    const classes = `round vinyl size-${this.size}`;
    return this.#isPatterned
      ? { classes: `${classes} patterned`, content: this.#renderPressing(face) }
      : { classes, content: face };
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
