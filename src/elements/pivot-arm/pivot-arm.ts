import { ARM_WIDTH, BEARING, STYLUS } from '../../artwork/shapes.js';
import { frameSpanOf, limitsOf, withinLimits } from '../../attributes/arm-setting.js';
import { dragFormat } from '../../attributes/keywords.js';
import { flag, milliseconds, parsed, text } from '../../attributes/lit/attribute.js';
import { pivotFormat } from '../../attributes/lit/pivot-format.js';
import { CENTRE } from '../../attributes/pivot.js';
import { rpmFormat, timeFormat } from '../../attributes/quantities.js';
import { detentFormat, progressFormat } from '../../attributes/value-range.js';
import type { DragReader } from '../../input/turn-gesture.js';
import type { FrameSpan } from '../../math/film-strip.js';
import type { Surface } from '../../rotation/renderers/renderer.js';
import { pictureLikeStyles } from '../shared/picture-like.styles.js';
import { shapeRules } from '../shared/shape-styles.js';
import { TurnEvent } from '../shared/turn-event.js';
import { turningStyles } from '../shared/turning.styles.js';
import { ArmControl } from './arm-control.js';
import { tonearm } from './artwork.js';
import { DetentDrag } from './detent-drag.js';
import { GrooveFollower } from './groove-follower.js';
import { watchWheelAndDoubleClick } from './knob-input.js';
import { linearReader } from './linear-drag.js';
import { isClearAt, svgHandleRules } from './handle.js';
import { styles } from './styles.js';
import { Swinging } from './swinging.js';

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
export class PivotArm extends ArmControl {
  protected static override defaultTag = 'pivot-arm';
  static override styles = [pictureLikeStyles, turningStyles, styles];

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

  /** The id of the `<spin-record>` that it plays. */
  @text declare for: string;

  /** The stylus's place on that record, from 0 to 1. Without it, the arm rests at `angle`. */
  @parsed(progressFormat) declare progress?: number;

  protected readonly rotorPart: string = 'arm';
  #pivot?: string;
  #stylus?: string;
  readonly #swinging = new Swinging(this, this.rotation, () =>
    this.dispatchEvent(new TurnEvent('settle', this.rotation.angle)),
  );
  #groove?: GrooveFollower;
  #detentDrag?: DetentDrag;
  #watchesWheel = false;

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

  /** The angle that is drawn now, also during a swing. */
  get currentAngle(): number {
    if (!this.hasUpdated) return this.angle;
    return this.wrap ? withinLimits(this, this.rotation.angle) : this.rotation.angle;
  }

  protected get frameSpan(): FrameSpan {
    return frameSpanOf(this);
  }

  protected get shapeOfSrc(): string | undefined {
    if (!this.picture.image) return undefined;
    const { width, height } = this.film?.frame ?? this.picture.size;
    return `:host { width: ${ARM_WIDTH}px; } ${shapeRules(width, height)}`;
  }

  /** Any other arm leaves the wheel to the page's scrolling, and a double click alone. */
  get #isKnob(): boolean {
    return this.drag === 'linear' || this.wrap || !!(this.options || this.detent || this.srcFrames);
  }

  get #isTonearm(): boolean {
    return !this.slotted && !this.picture.image;
  }

  protected override willUpdate(): void {
    super.willUpdate();
    if (this.for) this.#groove ??= new GrooveFollower(this);
    if (this.#isKnob && this.interactive) this.#watchWheel();
    const isFree = this.hasUpdated && !this.held;
    const target = (this.held ? undefined : this.#groove?.angle) ?? this.handAngle;
    const pace = isFree && !this.reducedMotion.holdsStill ? { rpm: this.rpm, ms: this.swingTime } : {};
    this.#swinging.headFor(target, pace, { tells: isFree && !!(this.swingTime || this.rpm) });
  }

  /** Also waits for the groove, which is found only once the arm has been drawn. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    return super.getUpdateComplete();
  }

  /** Only for a knob, since a listener that may cancel the wheel slows scrolling. */
  #watchWheel(): void {
    if (this.#watchesWheel) return;
    this.#watchesWheel = true;
    watchWheelAndDoubleClick(this, {
      takesInput: () => this.#isKnob && this.acceptsInput && !this.held,
      stepBy: (steps) => this.change(() => this.stepBy(steps)),
      reset: () => this.change(() => this.formResetCallback()),
    });
  }

  protected override createDragReader(event: PointerEvent): DragReader | undefined {
    const { angle } = this.rotation;
    this.#detentDrag = this.detent && !this.options ? new DetentDrag(this, this.detent, angle) : undefined;
    return this.drag === 'linear'
      ? linearReader(event, this.#detentDrag?.start ?? angle, limitsOf(this))
      : undefined;
  }

  protected override turnTo(degrees: number): void {
    const { angle = degrees, caughtAt } = this.#detentDrag?.placeFor(degrees) ?? {};
    if (caughtAt === undefined) super.turnTo(angle);
    else this.catchAt(caughtAt, angle);
  }

  protected override letGo(): void {
    // Back to the groove, if it has one.
    this.requestUpdate();
  }

  protected override svgRules(tag: string): string {
    return svgHandleRules(tag);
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
    if (this.film) return false;
    const picture = this.slotted ? this.content.picture : this.picture.image;
    return picture?.localName === 'img' && isClearAt(picture as HTMLImageElement, this.rotor, event);
  }

  #armDrawnAt(event: PointerEvent): PivotArm | undefined {
    return (this.getRootNode() as Document | ShadowRoot)
      .elementsFromPoint(event.clientX, event.clientY)
      .map((hit) => hit.closest(this.localName) as PivotArm | null)
      .find((arm): arm is PivotArm => !!arm?.acceptsInput && !arm.#isClearAt(event));
  }

  protected override updated(): void {
    super.updated();
    this.setState('linear', this.drag === 'linear');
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
