import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import {
  motionFormat,
  type MotionSetting,
  rendererFormat,
  type RendererSetting,
} from '../../attributes/keywords.js';
import { frameCountFormat, warnIfUneven } from '../../attributes/film-strip.js';
import { flag, parsed, text } from '../../attributes/lit/attribute.js';
import { isCentre } from '../../attributes/pivot.js';
import { fpsFormat } from '../../attributes/quantities.js';
import type { AwaitHold, DragEnd } from '../../input/drag.js';
import { HeightLimitController } from '../../dom/height-limit.js';
import { type Attributes, HostAttributes } from '../../dom/host-attributes.js';
import { PictureLoader } from '../../dom/picture.js';
import { ReducedMotionController } from '../../rotation/reduced-motion.js';
import { RotationController } from '../../rotation/rotation.js';
import { sliderSteps } from '../../input/slider-keys.js';
import { SlottedContent } from '../../dom/slotted-content.js';
import { type DragReader, TurnGesture } from '../../input/turn-gesture.js';
import { filmStripOf, type FrameSpan } from '../../math/film-strip.js';
import { DEGREES_PER_SECOND } from '../../math/motion.js';
import { chooseRenderer, type RendererName } from '../../rotation/renderers/choose.js';
import type { Film, Surface } from '../../rotation/renderers/renderer.js';
import { BaseElement } from './base-element.js';
import { withNaturalWidth } from './natural-width.js';
import { ShapeStyles } from './shape-styles.js';
import { SvgShapes } from './svg-shapes.js';
import { TurnEvent, type TurnEventType } from './turn-event.js';

/** What a record and an arm share. */
export abstract class TurningElement extends BaseElement {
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

  abstract pivot: string;

  /**
   * For the deck, where a touch may be meant to scroll.
   * @internal
   */
  awaitHold?: AwaitHold;

  protected readonly rotation = new RotationController(this, () =>
    this.film ? { rotor: this.rotor, film: this.film } : this.findSurface(),
  );
  protected readonly reducedMotion = new ReducedMotionController(this);
  protected readonly picture = new PictureLoader(this);
  protected readonly content = new SlottedContent(this, () => this.find('.natural-width'));
  protected abstract readonly rotorPart: string;
  /** While `src` is a film strip, and it shows. */
  protected film?: Film;
  #shape?: ShapeStyles;
  #gesture?: TurnGesture;
  #slider?: HostAttributes;
  /** The drawn angle and the reported one, from when the hand took hold. */
  #atGrab = { drawn: 0, reported: 0 };

  constructor() {
    super();
    new HeightLimitController(this, {
      findDrawing: () => (this.hasUpdated && !this.slotted ? this.stage : undefined),
      onChange: (limited) => this.setState('height-limited', limited),
    });
    new SvgShapes(this, { findStage: () => this.stage, moreRules: (tag) => this.svgRules?.(tag) });
  }

  /** The renderer in use: `css`, `frames`, `matrix-filter`, or `still` where nothing can turn. */
  get activeRenderer(): RendererName {
    return chooseRenderer(this.renderer);
  }

  /** The current speed in degrees a second, also during a drag. */
  get velocity(): number {
    return this.held ? this.#gesture!.velocity : this.rotation.rpm * DEGREES_PER_SECOND;
  }

  /** Whether slotted content has replaced the artwork. */
  protected get slotted(): boolean {
    return this.content.present;
  }

  protected get held(): boolean {
    return this.#gesture?.active ?? false;
  }

  protected get acceptsInput(): boolean {
    return this.interactive;
  }

  /** Stays still, and has the pivot as its `transform-origin`. */
  protected get stage(): HTMLElement {
    return this.find('.stage');
  }

  /** Holds the artwork, and after it the slot. */
  protected get rotor(): HTMLElement {
    return this.find('.rotor');
  }

  /** The name of the artwork as a picture, if it is not just decoration. */
  protected get pictureName(): string {
    return '';
  }

  /** The unwrapped angle that events report. */
  protected abstract get handAngle(): number;
  /** The stage's classes while it shows the built-in artwork or `src`. */
  protected abstract artworkClasses(): string;
  /** The built-in artwork, or `src`. */
  protected abstract renderArtwork(): unknown;
  /** Undefined while there is nothing to turn. */
  protected abstract findSurface(): Surface | undefined;
  /** The angles that a film strip covers. */
  protected abstract get frameSpan(): FrameSpan;
  /** CSS for the proportions of `src`, where those are not the element's own. */
  protected abstract get shapeOfSrc(): string | undefined;
  protected abstract sliderState(): Attributes;
  /** Puts it at an angle at once, for the hand. */
  protected abstract turnTo(degrees: number): void;
  protected abstract stepBy(steps: number): void;
  /** Rules for a slotted `<svg>`, which go on the page. */
  protected svgRules?(tag: string): string;
  protected letGo?(velocity: number): void;
  protected createDragReader?(event: PointerEvent): DragReader | undefined;

  /** Does `move` for a key or the like, and tells of it if the angle changed. */
  protected change(move: () => void): void {
    if (this.#input(move)) this.#emit('change');
  }

  /** Brings the slider's attributes up to date. */
  protected describe(): void {
    this.#slider?.write(this.interactive ? { role: 'slider', tabindex: 0, ...this.sliderState() } : {});
  }

  protected onPress(event: PointerEvent): void {
    this.takeHold(event);
  }

  protected takeHold(event: PointerEvent): void {
    this.#gesture?.press(event, this.stage);
  }

  protected override willUpdate(): void {
    this.content.read();
    this.setState('slotted', this.slotted);
    this.picture.load(this.src);
    this.#readFilm();
    const shape = this.slotted ? undefined : this.shapeOfSrc;
    if (shape) this.#shape ??= new ShapeStyles(this);
    this.#shape?.take(shape);
    if (!this.acceptsInput) this.#gesture?.end();
  }

  protected override updated(): void {
    if (this.interactive && !this.#gesture) this.#becomeInteractive();
    // A copy that is not interactive has its original's attributes to remove.
    if (this.interactive || HostAttributes.areOn(this)) this.#slider ??= new HostAttributes(this);
    this.describe();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.stage.style.transformOrigin = this.pivot;
  }

  protected override render(): TemplateResult {
    const name = this.pictureName;
    const artwork = this.slotted || this.film ? nothing : this.renderArtwork();
    // No white space between the tags, since a page's `white-space` reaches in to slotted content.
    // prettier-ignore
    return withNaturalWidth(html`<div
      class=${this.#stageClasses()}
      role=${name ? 'img' : nothing}
      aria-label=${name || nothing}
      @pointerdown=${this.onPress}
    ><div class="rotor" part=${this.rotorPart}>${artwork}<slot @slotchange=${this.#onSlotChange}></slot></div></div>`);
  }

  #onSlotChange(): void {
    this.requestUpdate();
  }

  #readFilm(): void {
    const { picture, film, srcFrames: count } = this;
    const image = this.slotted ? undefined : picture.image;
    // A new count may be meant for the image that is on its way.
    if (image && picture.isLoading) return;
    if (!image || !count) {
      this.film = undefined;
    } else if (image !== film?.image || count !== film.count) {
      this.film = { ...filmStripOf(picture.size, count), image, findSpan: () => this.frameSpan };
      warnIfUneven(this.localName, this.film);
    }
  }

  #stageClasses(): string {
    if (this.film) return 'stage sealed picture film';
    if (!this.slotted) return `stage sealed ${this.artworkClasses()}`;
    const classes = ['stage', 'slotted'];
    if (isCentre(this.pivot)) classes.push('centred');
    if (this.content.picture || this.content.isPlainText) classes.push('one-piece');
    return classes.join(' ');
  }

  #emit(type: TurnEventType, velocity = 0, ending?: DragEnd): void {
    this.describe();
    this.dispatchEvent(new TurnEvent(type, this.handAngle, velocity, ending));
  }

  /** Does `move`, and fires `input` if that changed the angle. */
  #input(move: () => void, velocity = 0): boolean {
    const before = this.handAngle;
    move();
    const moved = this.handAngle !== before;
    if (moved) this.#emit('input', velocity);
    return moved;
  }

  /** Left until it is wanted, as most records are only looked at. */
  #becomeInteractive(): void {
    this.#gesture = new TurnGesture(this, {
      findAwaitHold: () => this.awaitHold,
      findStage: () => (this.acceptsInput ? this.stage : undefined),
      createReader: (event) => this.createDragReader?.(event),
      onGrab: () => this.#onGrab(),
      onTurn: (degrees) => this.#input(() => this.turnTo(this.#atGrab.drawn + degrees), this.velocity),
      onRelease: (how, velocity) => this.#onRelease(how, velocity),
    });
    this.addEventListener('focus', () => this.describe());
    this.addEventListener('keydown', (event) => this.#onKey(event));
  }

  #onGrab(): void {
    const drawn = this.rotation.angle;
    this.turnTo(drawn);
    this.#atGrab = { drawn, reported: this.handAngle };
    this.setState('held', true);
    this.#emit('grab');
  }

  #onRelease(how: DragEnd, velocity: number): void {
    if (how === 'escape') this.#input(() => this.turnTo(this.#atGrab.drawn));
    const changed = this.handAngle !== this.#atGrab.reported;
    this.letGo?.(velocity);
    this.setState('held', false);
    this.#emit('release', velocity, how);
    if (changed) this.#emit('change', velocity);
  }

  #onKey(event: KeyboardEvent): void {
    const steps = sliderSteps(event);
    // Keys typed into slotted content are its own.
    const isOurs = event.target === this && !event.defaultPrevented;
    if (!steps || !isOurs || !this.acceptsInput || this.held) return;
    event.preventDefault();
    this.change(() => this.stepBy(steps));
  }
}
