import type { PropertyValues, TemplateResult } from 'lit';
import { ARM_WIDTH, BEARING, STYLUS } from '../../artwork/shapes.js';
import { frameSpanOf, settingOfValue, withinLimits } from '../../attributes/arm-setting.js';
import { frameCountFormat } from '../../attributes/film-strip.js';
import { warn } from '../../attributes/format.js';
import {
  dragFormat,
  motionFormat,
  type MotionSetting,
  rendererFormat,
  type RendererSetting,
  scaleFormat,
} from '../../attributes/keywords.js';
import { flag, milliseconds, parsed, plain, text, written } from '../../attributes/lit/attribute.js';
import { pivotFormat } from '../../attributes/lit/pivot-format.js';
import { CENTRE } from '../../attributes/pivot.js';
import { angleFormat, fpsFormat, rpmFormat, stepFormat, timeFormat } from '../../attributes/quantities.js';
import {
  detentFormat,
  numberFormat,
  progressFormat,
  valueFormat,
  valueStepFormat,
  warnOfBadRange,
} from '../../attributes/value-range.js';
import { CURRENT_VALUE, FormControl } from '../../control/form-control.js';
import { turnableValue } from '../../control/turnable-value.js';
import { ValueModel } from '../../control/value-model.js';
import type { DragEnd } from '../../input/drag.js';
import { TurnInput } from '../../input/turn-input.js';
import { DEGREES_PER_SECOND } from '../../math/motion.js';
import { ReducedMotionController } from '../../rotation/reduced-motion.js';
import { chooseRenderer, type RendererName } from '../../rotation/renderers/choose.js';
import { RotationController } from '../../rotation/rotation.js';
import { Swinging } from '../../rotation/swinging.js';
import { BaseElement } from '../shared/base-element.js';
import { pictureLikeStyles } from '../shared/picture-like.styles.js';
import { shapeRules } from '../shared/shape-styles.js';
import { type Artwork, Stage } from '../shared/stage.js';
import { TurnEvent, type TurnEventType } from '../shared/turn-event.js';
import { turningStyles } from '../shared/turning.styles.js';
import { tonearm } from './artwork.js';
import { GrooveFollower } from './groove-follower.js';
import { isClearAt, svgHandleRules } from './handle.js';
import { styles } from './styles.js';

const RANGE_PROPERTIES = ['valueMin', 'valueMax', 'valueStep', 'scale', 'options'];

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
 * @cssstate linear - It has `drag="linear"`.
 * @cssstate slotted - Slotted content has replaced the tonearm.
 * @fires {TurnEvent} grab - A drag began.
 * @fires {TurnEvent} input - A pointer or a key turned it.
 * @fires {TurnEvent} release - The drag ended.
 * @fires {TurnEvent} change - A drag or a key changed the angle.
 * @fires {TurnEvent} settle - A swing, at `rpm` or over `swing-time`, has ended.
 * @fires {ErrorEvent} error - `src` failed to load. The built-in artwork stays.
 */
export class PivotArm extends BaseElement {
  protected static override defaultTag = 'pivot-arm';
  static override styles = [pictureLikeStyles, turningStyles, styles];
  static formAssociated = true;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'angle', 'value', CURRENT_VALUE];
  }

  /** How fast it swings, in revolutions per minute. Without it, or at 0, the arm jumps. */
  @parsed(rpmFormat) declare rpm?: number;

  /** The time of an eased swing, such as `0.4s`, in place of `rpm`. The property is in milliseconds. */
  @milliseconds(timeFormat) declare swingTime: number;

  /** Raises the tonearm, which moves its shadow. */
  @flag declare lifted: boolean;

  /** `turn` follows the pointer around the pivot. With `linear`, dragging up or right raises the value. */
  @parsed(dragFormat, 'turn') declare drag: 'turn' | 'linear';

  /** Comma-separated values at which a drag catches. */
  @parsed(detentFormat) declare detent?: number[];

  /** Lets the mouse wheel step the value while it has the focus. */
  @flag declare wheel: boolean;

  /** The id of the `<spin-record>` that it plays. */
  @text declare for: string;

  /** The stylus's place on that record, from 0 to 1. Without it, the arm rests at `angle`. */
  @parsed(progressFormat) declare progress?: number;

  /** The lowest angle. With a range of values, defaults to -135. */
  @parsed(angleFormat) declare min?: number;

  /** The highest angle. With a range of values, defaults to `min` + 270. */
  @parsed(angleFormat) declare max?: number;

  /** The angle that drags and keys snap to, counted from `min`. */
  @parsed(stepFormat) declare step?: number;

  /** The value at `min`. */
  @parsed(numberFormat) declare valueMin?: number;

  /** The value at `max`. */
  @parsed(numberFormat) declare valueMax?: number;

  /** The step between values, counted from `value-min`. It needs `value-min` and `value-max`. */
  @parsed(valueStepFormat) declare valueStep?: number;

  /** `linear`, or `log` for frequencies and the like. */
  @parsed(scaleFormat, 'linear') declare scale: 'linear' | 'log';

  /** Makes the range one whole turn from `min`. The arm swings the short way, and values wrap. */
  @flag declare wrap: boolean;

  /** Comma-separated names for its positions, in place of a range of values. */
  @text declare options: string;

  /** The name under which a form submits the value. */
  @written(text) declare name: string;

  /** Disables input and form submission. */
  @written(flag) declare disabled: boolean;

  /** Gives screen readers the text for a value. */
  @plain({ attribute: false }) declare valueText?: (value: number) => string;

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

  #pivot?: string;
  #stylus?: string;
  #groove?: GrooveFollower;
  #isSwingDue = false;

  readonly #model = new ValueModel(this, {
    findDrawnAngle: (): number => this.#rotation.angle,
    onChange: () => this.#onValueChange(),
  });
  readonly #stage = new Stage(this, {
    part: 'arm',
    findSpan: () => frameSpanOf(this),
    svgRules: svgHandleRules,
  });
  readonly #rotation = new RotationController(this, () => this.#stage.surface);
  readonly #reducedMotion = new ReducedMotionController(this);
  readonly #swinging = new Swinging(this, this.#rotation, () => this.#tell('settle'));
  readonly #form: FormControl = new FormControl(this, this.#model);
  readonly #input = new TurnInput(
    this,
    turnableValue(this, {
      model: this.#model,
      rotation: this.#rotation,
      reset: () => this.#form.reset(),
      // Back to the groove, if it has one.
      onLetGo: () => this.requestUpdate(),
    }),
    {
      isEnabled: () => this.#form.acceptsInput,
      findStage: () => this.#stage.element,
      tell: (...what) => this.#tell(...what),
    },
  );

  /** The point that it turns about: any 2D `transform-origin`. Defaults to the tonearm's bearing, or the content's centre. */
  @parsed(pivotFormat)
  get pivot(): string {
    return this.#pivot ?? (this.#isTonearm ? BEARING : CENTRE);
  }

  set pivot(pivot: string | undefined) {
    this.#pivot = pivot;
  }

  /** The point that touches the record, written as `pivot` is. For your own content, defaults to the middle of the far end. */
  @parsed(pivotFormat)
  get stylus(): string | undefined {
    return this.#stylus ?? (this.#isTonearm ? STYLUS : undefined);
  }

  set stylus(stylus: string | undefined) {
    this.#stylus = stylus;
  }

  /** The target angle, clamped to `min` and `max`. Without `wrap`, whole turns count. */
  @parsed(angleFormat, 0, { reactive: false })
  get angle(): number {
    return this.#model.angle;
  }

  set angle(angle: number) {
    this.#model.set({ angle }, 'script');
  }

  /** One of `options`, a number in the range, or else the angle. The attribute is the initial value. */
  @plain({ reactive: false })
  get value(): string {
    return this.#model.text;
  }

  set value(value: string | number | undefined) {
    if (Number.isNaN(value)) warn(this.localName, 'value', 'NaN', `Use ${valueFormat.accepts}.`);
    else this.#model.set(settingOfValue(value), 'script');
  }

  /** `value` as a number. With `options`, the index. */
  get valueAsNumber(): number {
    return this.#model.number;
  }

  set valueAsNumber(given: number) {
    if (isNaN(given)) warn(this.localName, 'valueAsNumber', `${given}`, 'Use a number.');
    else this.#model.setNumber(Number(given ?? 0), 'script');
  }

  /** The `value` attribute, which a form reset returns to. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }

  set defaultValue(value: string | undefined) {
    this.#form.setDefault(value);
  }

  /** The angle that it has reached, also during a swing. With `fps`, the drawing follows it in steps. */
  get currentAngle(): number {
    if (!this.hasUpdated) return this.angle;
    return this.wrap ? withinLimits(this, this.#rotation.angle) : this.#rotation.angle;
  }

  /** The current speed in degrees a second, also during a drag. */
  get velocity(): number {
    return this.#input.isHeld ? this.#input.velocity : this.#rotation.rpm * DEGREES_PER_SECOND;
  }

  /** The renderer in use: `css`, `frames`, `matrix-filter`, or `still` where nothing can turn. */
  get activeRenderer(): RendererName {
    return chooseRenderer(this.renderer);
  }

  /** Always `range`, as on the `<input>` that it stands in for. */
  get type(): string {
    return 'range';
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#form.link.form;
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList {
    return this.#form.link.labels;
  }

  /** As on `<input>`. Only `setCustomValidity()` makes it invalid. */
  get validity(): ValidityState {
    return this.#form.link.validity;
  }

  /** As on `<input>`. */
  get validationMessage(): string {
    return this.#form.link.validationMessage;
  }

  /** As on `<input>`. */
  get willValidate(): boolean {
    return this.#form.link.willValidate;
  }

  /** As on `<input>`. */
  checkValidity(): boolean {
    return this.#form.link.checkValidity();
  }

  /** As on `<input>`. */
  reportValidity(): boolean {
    return this.#form.link.reportValidity();
  }

  /** Any message but '' makes it invalid, and keeps its form from being submitted. */
  setCustomValidity(message: string): void {
    this.#form.link.setValidity({ customError: `${message}` !== '' }, message);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (!this.#form.takeAttribute(name, text)) super.attributeChangedCallback(name, old, text);
  }

  /** @internal */
  override requestUpdate(...change: Parameters<BaseElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // A new range or name counts at once, since the page may submit next. Lit's constructor names no property.
    if (change[0] !== undefined) this.#form.tellForm();
  }

  /** @internal */
  formResetCallback(): void {
    this.#form.reset();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.#form.restore(state);
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#form.setDisabledByForm(disabled);
  }

  get #isTonearm(): boolean {
    return !this.#stage.isSlotted && !this.#stage.picture.image;
  }

  get #shapeOfSrc(): string | undefined {
    const { picture, film } = this.#stage;
    if (!picture.image) return undefined;
    const { width, height } = film?.frame ?? picture.size;
    return `:host { width: ${ARM_WIDTH}px; } ${shapeRules(width, height)}`;
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#stage.read();
    this.#stage.reshape(this.#shapeOfSrc);
    this.#input.endIfDisabled();
    this.setState('disabled', this.#form.isDisabled);
    this.setState('linear', this.drag === 'linear');
    if (RANGE_PROPERTIES.some((name) => changed.has(name))) warnOfBadRange(this.localName, this);
    if (this.for) this.#groove ??= new GrooveFollower(this);
    this.#swing();
  }

  protected override render(): TemplateResult {
    return this.#stage.render({ drawArtwork: () => this.#drawArtwork(), onPress: this.#onPress });
  }

  protected override firstUpdated(): void {
    // A `<label>` clicks its control, but focuses only the built-in kinds in some browsers.
    this.addEventListener('click', (event) => {
      if (this.#form.acceptsInput && !this.#input.isOnInnerControl(event))
        this.focus({ preventScroll: true });
    });
  }

  /** Also waits for the groove, which is found only once the arm has been drawn. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    return super.getUpdateComplete();
  }

  #drawArtwork(): Artwork {
    const { image } = this.#stage.picture;
    if (image) return { classes: 'picture', content: image };
    return { classes: this.#reducedMotion.holdsStill ? 'tonearm calm' : 'tonearm', content: tonearm };
  }

  /** Live data needs no render. The swing still waits a microtask, since the same script may set its pace next. */
  #onValueChange(): void {
    this.#form.publish();
    if (this.#groove) this.requestUpdate();
    if (this.#isSwingDue) return;
    this.#isSwingDue = true;
    void Promise.resolve().then(() => {
      this.#isSwingDue = false;
      if (!this.isUpdatePending) this.#swing();
    });
  }

  #swing(): void {
    this.#form.warnOfBadValue();
    this.#model.noteTurn();
    const { isHeld } = this.#input;
    const isFree = this.hasUpdated && !isHeld;
    const target = (isHeld ? undefined : this.#groove?.angle) ?? this.#model.target;
    const pace = isFree && !this.#reducedMotion.holdsStill ? { rpm: this.rpm, ms: this.swingTime } : {};
    this.#swinging.headFor(target, pace, { tells: isFree && !!(this.swingTime || this.rpm) });
  }

  #tell(type: TurnEventType, velocity = 0, ending?: DragEnd): void {
    const angle = type === 'settle' ? this.#rotation.angle : this.#model.target;
    this.setState('held', this.#input.isHeld);
    this.dispatchEvent(new TurnEvent(type, angle, velocity, ending, this.value));
  }

  /** A browser takes all of an `<img>` to be solid, so a press on a clear pixel is handed to the arm drawn under it. */
  #onPress(event: PointerEvent): void {
    const taker = this.#isClearAt(event) ? this.#armDrawnAt(event) : undefined;
    // The browser gives the focus to the arm that it thinks was pressed.
    taker?.addEventListener('release', () => taker.focus({ preventScroll: true }), { once: true });
    (taker ?? this).#input.press(event);
  }

  #isClearAt(event: PointerEvent): boolean {
    const { film, isSlotted, content, picture, rotor } = this.#stage;
    const image = isSlotted ? content.picture : picture.image;
    return !film && image?.localName === 'img' && isClearAt(image as HTMLImageElement, rotor, event);
  }

  #armDrawnAt(event: PointerEvent): PivotArm | undefined {
    return (this.getRootNode() as Document | ShadowRoot)
      .elementsFromPoint(event.clientX, event.clientY)
      .map((hit) => hit.closest(this.localName) as PivotArm | null)
      .find((arm): arm is PivotArm => !!arm && arm.#form.acceptsInput && !arm.#isClearAt(event));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'pivot-arm': PivotArm;
  }
}
