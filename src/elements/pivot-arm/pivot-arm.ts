import type { PropertyValues, TemplateResult } from 'lit';
import { ARM_WIDTH, BEARING, STYLUS } from '../../artwork/shapes.js';
import { frameSpanOf, withinLimits } from '../../attributes/arm-setting.js';
import { frameCountFormat } from '../../attributes/film-strip.js';
import { rendererFormat, type RendererSetting, scaleFormat } from '../../attributes/keywords.js';
import { flag, parsed, plain, text } from '../../attributes/lit/attribute.js';
import { pivotFormat } from '../../attributes/lit/pivot-format.js';
import { CENTRE } from '../../attributes/pivot.js';
import { angleFormat, stepFormat } from '../../attributes/quantities.js';
import {
  numberFormat,
  progressFormat,
  valueStepFormat,
  warnOfBadRange,
} from '../../attributes/value-range.js';
import { DEGREES_PER_SECOND } from '../../math/motion.js';
import { chooseRenderer, type RendererName } from '../../rotation/renderers/choose.js';
import { RotationController } from '../../rotation/rotation.js';
import { pictureLikeStyles } from '../shared/picture-like.styles.js';
import { shapeRules } from '../shared/shape-styles.js';
import { type Artwork, Stage } from '../shared/stage.js';
import { turningStyles } from '../shared/turning.styles.js';
import { ValueControl } from '../shared/value-control.js';
import { ValueElement } from '../shared/value-element.js';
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
 * @fires {TurnEvent} input - A pointer or a key turned it, or its form restored or reset a value.
 * @fires {TurnEvent} release - The drag ended.
 * @fires {TurnEvent} change - A drag or a key changed the angle, or a form reset undid what script had set.
 * @fires {TurnEvent} settle - A swing, at `rpm` or over `swing-time`, has ended.
 * @fires {ErrorEvent} error - `src` failed to load. The built-in artwork stays.
 */
export class PivotArm extends ValueElement {
  protected static override defaultTag = 'pivot-arm';
  static override styles = [pictureLikeStyles, turningStyles, styles];

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'angle'];
  }

  /** Raises the tonearm, which moves its shadow. */
  @flag declare lifted: boolean;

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

  /** Gives screen readers the text for a value. */
  @plain({ attribute: false }) declare valueText?: (value: number) => string;

  /** `auto`, `css`, `frames` or `matrix-filter`. */
  @parsed(rendererFormat, 'auto') declare renderer: RendererSetting;

  /** An image to turn in place of the built-in artwork. */
  @text declare src: string;

  /** Treats `src` as a film strip of this many frames, in a column or a row. */
  @parsed(frameCountFormat) declare srcFrames?: number;

  #pivot?: string;
  #stylus?: string;
  #groove?: GrooveFollower;

  readonly #stage = new Stage(this, {
    part: 'arm',
    findSpan: () => frameSpanOf(this),
    svgRules: svgHandleRules,
  });
  readonly #rotation = new RotationController(this, () => this.#stage.surface);
  /** @internal */
  protected readonly valueControl: ValueControl = new ValueControl(this, {
    settings: this,
    rotation: this.#rotation,
    findStage: () => this.#stage.element,
    findTarget: () => this.#groove?.angle,
    onChange: () => this.#groove && this.requestUpdate(),
  });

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
    return this.valueControl.model.angle;
  }

  set angle(angle: number) {
    this.valueControl.form.setByScript({ angle });
  }

  /** One of `options`, or a number in the range. With neither, the angle. The attribute is the initial value. */
  @plain({ reactive: false })
  get value(): string {
    return this.valueControl.model.text;
  }

  set value(value: string | number | undefined) {
    this.valueControl.setValue(value);
  }

  /** The angle that it has reached, also during a swing. With `fps`, the drawing follows it in steps. */
  get currentAngle(): number {
    if (!this.hasUpdated) return this.angle;
    return this.wrap ? withinLimits(this, this.#rotation.angle) : this.#rotation.angle;
  }

  /** The current speed in degrees a second, also during a drag. */
  get velocity(): number {
    const { input } = this.valueControl;
    return input.isHeld ? input.velocity : this.#rotation.rpm * DEGREES_PER_SECOND;
  }

  /** The renderer in use: `css`, `frames`, `matrix-filter`, or `still` where nothing can turn. */
  get activeRenderer(): RendererName {
    return chooseRenderer(this.renderer);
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
    if (RANGE_PROPERTIES.some((name) => changed.has(name))) warnOfBadRange(this.localName, this);
    if (this.for) this.#groove ??= new GrooveFollower(this);
    this.valueControl.update();
  }

  protected override render(): TemplateResult {
    return this.#stage.render({ drawArtwork: () => this.#drawArtwork(), onPress: this.#onPress });
  }

  /** Also waits for the groove, which is found only once the arm has been drawn. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    return super.getUpdateComplete();
  }

  #drawArtwork(): Artwork {
    const { image } = this.#stage.picture;
    if (image) return { classes: 'picture', content: image };
    return {
      classes: this.valueControl.reducedMotion.holdsStill ? 'tonearm calm' : 'tonearm',
      content: tonearm,
    };
  }

  /** A browser takes all of an `<img>` to be solid, so a press on a clear pixel is handed to the arm drawn under it. */
  #onPress(event: PointerEvent): void {
    const taker = this.#isClearAt(event) ? this.#armDrawnAt(event) : undefined;
    // The browser gives the focus to the arm that it thinks was pressed.
    taker?.addEventListener('release', () => taker.focus({ preventScroll: true }), { once: true });
    (taker ?? this).valueControl.input.press(event);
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
      .find((arm): arm is PivotArm => !!arm && arm.valueControl.form.acceptsInput && !arm.#isClearAt(event));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'pivot-arm': PivotArm;
  }
}
