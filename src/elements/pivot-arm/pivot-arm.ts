import { BEARING } from '../../artwork/shapes.js';
import { flag, parsed, plain } from '../../attributes/lit/attribute.js';
import { pivotFormat } from '../../attributes/lit/pivot-format.js';
import { CENTRE } from '../../attributes/pivot.js';
import { angleFormat, rpmFormat, stepFormat } from '../../attributes/quantities.js';
import type { Attributes } from '../../controllers/host-attributes.js';
import { hold, swing } from '../../math/motion.js';
import { clamp } from '../../math/numbers.js';
import { now } from '../../renderers/clock.js';
import type { Surface } from '../../renderers/renderer.js';
import { pictureLikeStyles } from '../shared/picture-like.styles.js';
import { TurningElement } from '../shared/turning-element.js';
import { turningStyles } from '../shared/turning.styles.js';
import { tonearm } from './artwork.js';
import { type FormLink, FormStandIn } from './form-stand-in.js';
import { isClearAt, letPressesThroughSvg } from './handle.js';
import { PictureShape } from './picture-shape.js';
import { styles } from './styles.js';

/** Drops the noise that adding steps such as 0.1 leaves. */
const rounded = (degrees: number): number => Number(degrees.toFixed(9));

/**
 * An arm on a pivot: a tonearm, or with your own content a gauge's needle, a clock's hand or a knob.
 *
 * @tag pivot-arm
 * @slot - Content to turn in place of the tonearm.
 * @csspart arm - What turns.
 * @csspart shadow - The tonearm's shadow.
 * @csspart stylus - The tip of the tonearm.
 * @cssproperty [--arm-color=#b7bbc2] - The tube.
 * @cssproperty [--arm-base-color=#202125] - The bearing and the headshell.
 * @cssproperty [--arm-cartridge-color=#e2552f] - The cartridge.
 * @cssproperty [--arm-focus-color=Highlight] - The focus ring.
 * @cssstate held - A pointer is holding it.
 * @cssstate slotted - Slotted content has replaced the tonearm.
 * @fires {TurnEvent} grab - A pointer took hold.
 * @fires {TurnEvent} input - A pointer or a key turned it.
 * @fires {TurnEvent} release - The pointer let go.
 * @fires {TurnEvent} change - A gesture or a key left it at another angle.
 * @fires {ErrorEvent} error - `src` failed to load. The built-in artwork stays.
 */
export class PivotArm extends TurningElement {
  protected static override defaultTag = 'pivot-arm';
  static override styles = [pictureLikeStyles, turningStyles, styles];
  static formAssociated = true;

  /** The least angle. */
  @parsed(angleFormat) declare min?: number;

  /** The greatest angle. */
  @parsed(angleFormat) declare max?: number;

  /** What a pointer or a key moves it by, counted from `min`. Unset, a pointer is free and a key moves 1°. */
  @parsed(stepFormat) declare step?: number;

  /** How fast it swings to a new angle, in turns a minute. Unset or 0, it is there at once. */
  @parsed(rpmFormat) declare rpm?: number;

  /** Raises the tonearm, which moves its shadow. */
  @flag declare lifted: boolean;

  /** The name under which a form submits the angle. */
  @plain({ reflect: true }, '') declare name: string;

  /** Stops it taking input and being submitted. */
  @flag declare disabled: boolean;

  /** Words for an angle, for screen readers. Unset, they hear "30°". */
  @plain({ attribute: false }) declare valueText?: (degrees: number) => string;

  protected readonly rotorPart: string = 'arm';
  #angle = 0;
  #pivot?: string;
  #formDisabled = false;
  readonly #formLink: FormLink =
    'attachInternals' in HTMLElement.prototype ? this.internals : new FormStandIn(this);
  #pictureShape = new PictureShape(this);

  /** The target in degrees, kept within `min` and `max`. Turns count: 350 to 370 is 20°, and 350 to 10 is -340°. */
  @parsed(angleFormat, 0)
  get angle(): number {
    return this.#bounded(this.#angle);
  }

  set angle(degrees: number) {
    this.#angle = degrees;
    this.#submit();
  }

  /** The point that it turns about: any 2D `transform-origin`. Unset, the tonearm's bearing or the content's centre. */
  @parsed(pivotFormat)
  get pivot(): string {
    return this.#pivot ?? (this.slotted || this.picture.image ? CENTRE : BEARING);
  }

  set pivot(pivot: string | undefined) {
    this.#pivot = pivot;
  }

  /** Where it is on its way to `angle`. */
  get currentAngle(): number {
    return this.hasUpdated ? this.rotation.angle : this.angle;
  }

  /** The angle as a form submits it. */
  get value(): string {
    return `${this.angle}`;
  }

  set value(text: string) {
    this.angle = text as unknown as number;
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#formLink.form;
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList {
    return this.#formLink.labels;
  }

  /** @internal */
  formResetCallback(): void {
    this.value = this.getAttribute('angle') ?? '0';
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.value = state;
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#formDisabled = disabled;
    // Reflecting `disabled` calls this in mid-update, when a request would be dropped.
    queueMicrotask(() => this.requestUpdate());
  }

  protected override get acceptsInput(): boolean {
    return this.interactive && !this.disabled && !this.#formDisabled;
  }

  protected get handAngle(): number {
    return this.angle;
  }

  /** The slider's ends. Without bounds they are a turn apart, or as far as the arm has gone. */
  get #range(): [low: number, high: number] {
    const low = this.min ?? Math.min((this.max ?? 360) - 360, this.angle);
    return [low, Math.max(low, this.max ?? Math.max((this.min ?? 0) + 360, this.angle))];
  }

  #bounded(degrees: number): number {
    return clamp(degrees, this.min ?? -Infinity, this.max ?? Infinity);
  }

  #snapped(degrees: number): number {
    const { step, min = 0 } = this;
    return this.#bounded(rounded(step ? min + Math.round((degrees - min) / step) * step : degrees));
  }

  #submit(): void {
    this.#formLink.setFormValue(this.value);
  }

  protected override willUpdate(): void {
    super.willUpdate();
    this.#submit();
    this.setState('disabled', this.disabled || this.#formDisabled);
    this.#pictureShape.take(this.slotted ? undefined : this.picture.image);
    this.#headForAngle();
  }

  #headForAngle(): void {
    const maySwing = this.hasUpdated && !this.held && !this.reducedMotion.holdsStill;
    const speed = maySwing ? Math.abs(this.rpm ?? 0) : 0;
    const { angle, motion } = this.rotation;
    const isOnItsWay = this.angle === motion.rampAngle && speed === Math.abs(motion.startRpm);
    if (speed === 0) this.rotation.motion = hold(this.angle);
    else if (!isOnItsWay) this.rotation.motion = swing(now(), angle, this.angle, speed);
  }

  protected turnTo(degrees: number): void {
    // Taking hold must not nudge an angle that script set between two steps.
    this.#angle = degrees === this.#angle ? degrees : this.#snapped(degrees);
    this.#submit();
    this.rotation.motion = hold(this.angle);
  }

  protected stepBy(steps: number): void {
    const [low, high] = this.#range;
    if (isFinite(steps)) this.angle = this.#snapped(this.angle + steps * (this.step ?? 1));
    else this.angle = steps > 0 ? high : low;
  }

  protected sliderState(): Attributes {
    const [low, high] = this.#range;
    return {
      tabindex: this.acceptsInput ? 0 : undefined,
      'aria-disabled': this.acceptsInput ? undefined : 'true',
      'aria-valuemin': low,
      'aria-valuemax': high,
      'aria-valuenow': this.angle,
      'aria-valuetext': this.valueText?.(this.angle) ?? `${Number(this.angle.toFixed(2))}°`,
    };
  }

  protected findSurface(): Surface {
    return { rotor: this.rotor };
  }

  /** A browser takes all of an `<img>` to be solid, so a press on a clear pixel is handed to the arm drawn under it. */
  protected override onPress(event: PointerEvent): void {
    const taker = this.#isClearAt(event) ? this.#armDrawnAt(event) : undefined;
    // The browser gives the focus to the arm that it thinks was pressed.
    taker?.addEventListener('release', () => taker.focus({ preventScroll: true }), { once: true });
    (taker ?? this).takeHold(event);
  }

  #isClearAt(event: PointerEvent): boolean {
    const picture = this.slotted ? this.content.picture : this.picture.image;
    return picture instanceof HTMLImageElement && isClearAt(picture, this.rotor, event);
  }

  #armDrawnAt(event: PointerEvent): PivotArm | undefined {
    return (this.getRootNode() as Document | ShadowRoot)
      .elementsFromPoint(event.clientX, event.clientY)
      .map((hit) => hit.closest(this.localName) as PivotArm | null)
      .find((arm): arm is PivotArm => !!arm?.acceptsInput && !arm.#isClearAt(event));
  }

  protected override updated(): void {
    super.updated();
    if (this.slotted && this.isConnected) letPressesThroughSvg(this);
  }

  protected override firstUpdated(): void {
    // A `<label>` clicks its control, but focuses only the built-in kinds in some browsers.
    this.addEventListener('click', (event) => {
      if (event.target === this && this.acceptsInput) this.focus({ preventScroll: true });
    });
  }

  protected artworkClasses(): string {
    if (this.picture.image) return 'picture';
    return this.reducedMotion.holdsStill ? 'tonearm calm' : 'tonearm';
  }

  protected renderArtwork(): unknown {
    return this.picture.image ?? tonearm;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'pivot-arm': PivotArm;
  }
}
