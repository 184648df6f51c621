import { html, nothing, type TemplateResult } from 'lit';
import { motionFormat, type MotionSetting, playOnFormat } from '../../attributes/keywords.js';
import { flag, parsed, plain, text } from '../../attributes/lit/attribute.js';
import { angleFormat, fpsFormat, frictionFormat, quantity, rpmFormat } from '../../attributes/quantities.js';
import type { DragEnd } from '../../input/drag.js';
import { HoverController } from '../../input/hover.js';
import { TurnInput } from '../../input/turn-input.js';
import { frameFor } from '../../math/film-strip.js';
import { modulo, wrapDegrees } from '../../math/numbers.js';
import { Drive } from '../../rotation/drive.js';
import { PaintedRotation } from '../../rotation/painted-rotation.js';
import { ReducedMotionController } from '../../rotation/reduced-motion.js';
import { BaseElement } from '../shared/base-element.js';
import { withNaturalWidth } from '../shared/natural-width.js';
import { shapeRules, ShapeStyles } from '../shared/shape-styles.js';
import { TurnEvent, type TurnEventType } from '../shared/turn-event.js';
import { drawControls, type PhotoStrings, STRINGS } from './controls.js';
import { ImageChild } from './image-child.js';
import { Loading } from './loading.js';
import { listOf, type PhotoList } from './photo-list.js';
import type { Box } from './photo-stack.js';
import { Placement } from './placement.js';
import { Projector } from './projector.js';
import { describe } from './role.js';
import { styles } from './styles.js';
import { strideOf, turnablePhotos } from './turnable-photos.js';

const frameFormat = quantity({ '': 1 }, Number.isSafeInteger, 'a whole number, where 0 is the first photo');

/**
 * A 360° view of a product, from photos that go once round it.
 *
 * @tag spin-photos
 * @slot - An `<img>`, which shows until a photo is ready. The photos then take its place and its size.
 * @csspart controls - The bar of an interactive one.
 * @csspart button - Each button on the bar.
 * @csspart progress - The line that shows the loading. Its `color` fills it.
 * @csspart alt - The text that shows if no photo loads.
 * @cssstate held - A pointer is holding it.
 * @cssstate loading - Some photos have yet to come.
 * @cssstate slotted - The `alt` text gives it its size.
 * @cssstate wrapper - It has an `<img>` child, and is inline, as a `<picture>` is.
 * @cssstate positioned - It is a flex box or a grid round that child, and so has `position: relative`.
 * @fires {Event} load - Every photo has come or failed, and at least one has come.
 * @fires {ErrorEvent} error - No photo could be loaded, or the list was refused.
 * @fires {TurnEvent} grab - A drag began.
 * @fires {TurnEvent} input - A pointer, a key or a button turned it.
 * @fires {TurnEvent} release - The drag ended.
 * @fires {TurnEvent} change - A drag, a key or a button changed the angle.
 * @fires {TurnEvent} settle - It has come to rest.
 */
export class SpinPhotos extends BaseElement {
  protected static override defaultTag = 'spin-photos';
  static override styles = styles;

  /** The photos' address, with a range of numbers, such as `shoe-{01..36}.jpg`. Up to 720. */
  @text declare src: string;

  /** The photos' URLs, in place of `src`. */
  @plain({ attribute: false }) declare frames?: readonly string[];

  /** The accessible name, and what shows if no photo loads. Defaults to that of an `<img>` child. */
  @text declare alt: string;

  /** For photos that turn against the drag. */
  @flag declare reverse: boolean;

  /** Revolutions per minute. Negative turns it the other way, and 0 not at all. */
  @parsed(rpmFormat, 6) declare rpm: number;

  /** Whether it has stopped turning by itself. It is set when a visitor takes hold. */
  @flag declare paused: boolean;

  /** `hover` turns it only while it, or a link or button around it, is hovered or focused. */
  @parsed(playOnFormat) declare playOn?: 'hover';

  /** The deceleration after a flick, in °/s². Defaults to 500, or enough to stop within 4 s. */
  @parsed(frictionFormat) declare friction?: number;

  /** The highest frame rate, up to 240. It does not change the speed. Defaults to the display's. */
  @parsed(fpsFormat) declare fps?: number;

  /** `auto` follows `prefers-reduced-motion`; `always` moves regardless. */
  @parsed(motionFormat, 'auto') declare motion: MotionSetting;

  /** Whether it can be turned by a drag, keys and buttons. */
  @flag declare interactive: boolean;

  /** Translations of `photos`, `left`, `right`, `play` and `pause`. */
  @plain({ attribute: false }) declare strings?: Partial<PhotoStrings>;

  /** A `frame` that waits for the photos to be counted. */
  #wantedFrame?: number;
  /** The visitor has pressed Play, which counts for more than a wish for less motion. */
  #isAskedToPlay = false;
  #hover?: HoverController;
  #listed?: { src: string; frames: unknown; list: PhotoList };

  readonly #shape = new ShapeStyles(this);
  readonly #reducedMotion = new ReducedMotionController(this);
  readonly #rotation: PaintedRotation = new PaintedRotation(this, (...place) => this.#paint(...place));
  readonly #projector = new Projector(this, this.#rotation.visibility);
  readonly #child = new ImageChild(this);
  readonly #placement = new Placement(this, this.#child, (box) => this.#onBox(box));
  readonly #loading = new Loading(this, this.#projector);
  readonly #motor = { rpm: 0, spinUp: 0, spinDown: 0, friction: undefined as number | undefined };
  readonly #drive = new Drive(this, this.#rotation, {
    settings: this.#motor,
    isMotorOn: () => this.#isMotorOn,
    holdsStill: () => this.#holdsStill,
    onSettled: () => this.#tell('settle'),
  });
  readonly #turnable = turnablePhotos(this.#rotation, this.#drive, {
    count: () => this.#count,
    findBox: () => this.find('.overlay'),
    onTaken: () => this.pause(),
  });
  readonly #input = new TurnInput(this, this.#turnable, {
    isEnabled: () => this.#takesInput,
    findStage: () => this.find('.stage'),
    tell: (...what) => this.#tell(...what),
  });

  /** The starting angle. The property is the current angle, from 0 to 360. */
  @parsed(angleFormat, 0)
  get angle(): number {
    return wrapDegrees(this.#rotation.angle);
  }

  set angle(degrees: number) {
    this.#wantedFrame = undefined;
    this.#drive.jumpTo(degrees);
  }

  /** The photo to start on, counted from 0. The property is the current one, which a neighbour may stand in for. */
  @parsed(frameFormat, 0)
  get frame(): number {
    return this.#wantedFrame ?? this.#frameAt(this.#rotation.angle);
  }

  set frame(index: number) {
    this.#wantedFrame = index;
    if (this.hasUpdated) this.#goToWantedFrame();
  }

  /** Whether every photo has come or failed. */
  get complete(): boolean {
    return this.#loading.hasEnded(this.#list);
  }

  /** Lets it turn by itself. */
  play(): void {
    this.paused = false;
  }

  /** Stops it. */
  pause(): void {
    this.paused = true;
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    const slider = this.shadowRoot?.querySelector<HTMLElement>('.stage[tabindex]');
    if (slider) slider.focus(options);
    else super.focus(options);
  }

  get #list(): PhotoList {
    const { src, frames } = this;
    if (src !== this.#listed?.src || frames !== this.#listed.frames)
      this.#listed = { src, frames, list: listOf(src, frames) };
    return this.#listed.list;
  }

  get #count(): number {
    return this.#list.urls.length;
  }

  get #takesInput(): boolean {
    return this.interactive && this.#count > 1 && this.#loading.state !== 'failed';
  }

  get #holdsStill(): boolean {
    return this.#reducedMotion.holdsStill && !this.#isAskedToPlay;
  }

  get #isMotorOn(): boolean {
    const isWanted = !this.playOn || !!this.#hover?.isWanted;
    return !this.paused && this.rpm !== 0 && isWanted && this.#count > 1 && this.#loading.canTurn;
  }

  /** The child, unless it is broken and has no size. */
  get #image(): HTMLImageElement | undefined {
    return this.#child.hasSize ? this.#child.image! : undefined;
  }

  /** If no photo loads, a child stays, unless it is broken or other photos have made it out of date. */
  get #showsAlt(): boolean {
    const { state, hasHadPhoto } = this.#loading;
    return state === 'failed' && (!this.#image || this.#child.isBroken || hasHadPhoto);
  }

  get #coversChild(): boolean {
    return !!this.#image && (this.#projector.hasDrawn || this.#showsAlt);
  }

  get #name(): string {
    return this.alt || (this.#child.image?.alt ?? '');
  }

  get #strings(): PhotoStrings {
    return { ...STRINGS, ...this.strings };
  }

  protected override willUpdate(): void {
    this.#goToWantedFrame();
    this.#loading.take(this.#list, this.frame);
    this.#rotation.stepDegrees = 360 / (this.#count || 1);
    this.#isAskedToPlay &&= !this.paused;
    if (this.playOn) this.#hover ??= new HoverController(this);
    Object.assign(this.#motor, { rpm: this.rpm, friction: this.friction });
    this.#input.endIfDisabled();
    if (!this.#input.isHeld) this.#drive.update();
    this.setState('loading', this.#loading.state === 'loading');
  }

  protected override render(): TemplateResult {
    const { state, poster, shape, progress } = this.#loading;
    const isWrapper = !!this.#image;
    const showsAlt = this.#showsAlt;
    const untilDrawn = isWrapper ? nothing : poster;
    const ownBox = showsAlt ? 'slotted' : 'sealed';
    const line = html`<div part="progress" .style=${`--_loaded: ${100 * progress}%`}></div>`;
    this.setState('wrapper', isWrapper);
    this.setState('slotted', showsAlt && !isWrapper);
    this.#shape.take(shape && !isWrapper ? shapeRules(shape.width, shape.height) : undefined);
    // No white space between the tags, since a page's `white-space` reaches in.
    // prettier-ignore
    return withNaturalWidth(html`<slot class="${this.#coversChild ? 'covered' : ''} ${this.#child.isBroken ? 'broken' : ''}" ?hidden=${!isWrapper}
        aria-hidden=${state !== 'failed' || showsAlt} @slotchange=${this.#child.read}></slot
      ><div class="anchor ${isWrapper ? 'wrapper' : ''}"><div class="frame ${isWrapper ? '' : ownBox}"
        ><div class="stage ${this.#projector.hasDrawn ? 'drawn' : ''}" @pointerdown=${this.#onPress}
          >${this.#projector.canvas}${showsAlt ? html`<span part="alt">${this.#name}</span>` : untilDrawn}</div
        ><div class="sealed overlay">${this.#renderControls()}${state === 'loading' ? line : nothing}</div
      ></div></div>`);
  }

  protected override updated(): void {
    const image = this.#image;
    this.#child.hidePixels(this.isConnected && this.#coversChild);
    this.#placement.follow(image);
    this.#rotation.visibility.watch(image ?? this);
    this.#describe();
  }

  /** The size of the `alt` text is none to load photos for. */
  #onBox(box: Box): void {
    if (this.#image || !this.#showsAlt) this.#projector.resize(box);
  }

  #renderControls(): TemplateResult | typeof nothing {
    if (!this.#takesInput) return nothing;
    const isPlaying = !this.paused && !this.#holdsStill;
    const motor = isPlaying ? 'pause' : 'play';
    return drawControls({
      strings: this.#strings,
      motor: this.rpm === 0 ? undefined : motor,
      onStride: (way) => this.#input.stepBy(way * strideOf(this.#count)),
      onMotor: () => {
        this.paused = isPlaying;
        this.#isAskedToPlay = !isPlaying;
        this.requestUpdate();
      },
    });
  }

  #onPress(event: PointerEvent): void {
    this.#input.press(event);
  }

  #frameAt(degrees: number): number {
    return this.#count && frameFor(this.reverse ? -degrees : degrees, this.#count, { from: 0 });
  }

  #goToWantedFrame(): void {
    if (this.#wantedFrame === undefined || this.#count === 0) return;
    const index = this.reverse ? -this.#wantedFrame : this.#wantedFrame;
    this.#wantedFrame = undefined;
    this.#drive.jumpTo((360 * modulo(index, this.#count)) / this.#count);
  }

  #paint(degrees: number, isAtRest: boolean): void {
    this.#projector.show(this.#frameAt(degrees), isAtRest);
    // Not while it turns by itself, or a screen reader would never stop counting.
    if (isAtRest) this.#describe();
  }

  #describe(): void {
    const isImage = this.#name && this.#loading.state !== 'failed';
    const role = isImage ? 'img' : undefined;
    const name = this.#name || this.#strings.photos;
    describe(this.find('.stage'), { role: this.#takesInput ? 'slider' : role, name, degrees: this.angle });
  }

  #tell(type: TurnEventType, velocity = 0, ending?: DragEnd): void {
    this.setState('held', this.#input.isHeld);
    this.dispatchEvent(new TurnEvent(type, this.#rotation.angle, velocity, ending));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'spin-photos': SpinPhotos;
  }
}
