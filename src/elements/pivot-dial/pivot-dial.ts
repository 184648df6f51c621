import type { TemplateResult } from 'lit';
import { scaleFormat } from '../../attributes/keywords.js';
import { flag, parsed, plain, text, written } from '../../attributes/lit/attribute.js';
import { angleFormat } from '../../attributes/quantities.js';
import { numberFormat } from '../../attributes/value-range.js';
import type { Attributes } from '../../dom/host-attributes.js';
import type { DragReader } from '../../input/turn-reader.js';
import { steppedValue, type ValueRange } from '../../math/value-range.js';
import { PaintedRotation } from '../../rotation/painted-rotation.js';
import { pictureLikeStyles } from '../shared/picture-like.styles.js';
import { turningStyles } from '../shared/turning.styles.js';
import { ValueControl } from '../shared/value-control.js';
import { ValueElement } from '../shared/value-element.js';
import { DialSettings } from './dial-settings.js';
import { drawFace, Face, type FaceState } from './face.js';
import { type Appearance, appearanceFormat, dialStepFormat, sweepFormat, ticksFormat } from './formats.js';
import { InnerRole } from './inner-role.js';
import { Readout, unitOf, type Wording } from './readout.js';
import { aimOf, ringReader } from './ring-reader.js';
import { drawScale } from './scale.js';
import { styles } from './styles.js';
import { Surroundings } from './surroundings.js';
import { Warnings } from './warnings.js';
import { type Zone, zonesOf } from './zones.js';

/** Page Up moves an `<input>` by this share of its range. */
const PAGE_SHARE = 0.1;

const SHAPE_OF_RANGE = ['min', 'max', 'isLog', 'from', 'to'] as const;

const isLaidAlike = (a: ValueRange, b: ValueRange): boolean =>
  SHAPE_OF_RANGE.every((key) => a[key] === b[key]);

/**
 * A round gauge in place of `<meter>`, or with `interactive` a round slider or a knob in place of `<input type="range">`.
 * Its `<option value label>` children name marks.
 *
 * @tag pivot-dial
 * @slot - Still content for the centre, in place of the number.
 * @slot pointer - Your own pointer, drawn pointing up. It turns about the centre.
 * @csspart track - The whole arc.
 * @csspart fill - The arc from `origin` to the value.
 * @csspart zone - A zone's band. It is also `optimum`, `suboptimum` or `even-less-good`.
 * @csspart centre - A knob's cap, or a needle's hub.
 * @csspart pointer - A ring's handle, a knob's line or the needle.
 * @csspart value - The number with its unit.
 * @csspart number - The number.
 * @csspart unit - The unit.
 * @csspart ticks - The ticks that may have labels.
 * @csspart minor-ticks - Those between them.
 * @csspart label - Each tick's label.
 * @cssproperty [--dial-color=currentColor] - The fill and the pointer. Without it, a needle is red and the best zone green.
 * @cssproperty --dial-track-color - The track. Defaults to a tint of the text's colour.
 * @cssproperty --dial-thickness - The width of both, as a length. `1cqw` is 1% of the ring's diameter.
 * @cssproperty [--dial-warning-color=#d98a00] - The zone next to the best.
 * @cssproperty [--dial-danger-color=#e5412d] - The zone beyond that.
 * @cssstate held - A pointer is holding it.
 * @cssstate linear - It has `drag="linear"`.
 * @cssstate labelled - Labels stand round it.
 * @cssstate optimum - It has zones, and shows a value in the best.
 * @cssstate suboptimum - It shows a value in the zone next to the best.
 * @cssstate even-less-good - It shows a value in the zone beyond that.
 * @fires {TurnEvent} grab - A drag began.
 * @fires {TurnEvent} input - A pointer or a key changed the value, or its form restored or reset one.
 * @fires {TurnEvent} release - The drag ended.
 * @fires {TurnEvent} change - A drag, a click or a key has left it at another value, or a form reset undid what script had set.
 * @fires {TurnEvent} settle - A swing, at `rpm` or over `swing-time`, has ended.
 */
export class PivotDial extends ValueElement {
  protected static override defaultTag = 'pivot-dial';
  static override styles = [pictureLikeStyles, turningStyles, styles];

  /** `ring`, `knob` or `needle`. */
  @parsed(appearanceFormat, 'ring') declare appearance: Appearance;

  /** The lowest value. Defaults to 0. */
  @parsed(numberFormat) declare min?: number;

  /** The highest value. Defaults to 100 if it is interactive, and else to 1. */
  @parsed(numberFormat) declare max?: number;

  /** The step between an interactive dial's values, or `any`. Defaults to 1, or on a log scale to `any`. A gauge shows as many decimals. */
  @parsed(dialStepFormat) declare step?: number | 'any';

  /** The top of the low zone, as on `<meter>`. */
  @parsed(numberFormat) declare low?: number;

  /** The bottom of the high zone, as on `<meter>`. */
  @parsed(numberFormat) declare high?: number;

  /** A value in the best zone, as on `<meter>`. Defaults to the middle of the range. */
  @parsed(numberFormat) declare optimum?: number;

  /** The arc's length, as an angle up to 360. */
  @parsed(sweepFormat, 270) declare sweep: number;

  /** Where the arc starts; 0 is the top. By default the arc is centred on the top, or with `wrap` starts there. */
  @parsed(angleFormat) declare startAngle?: number;

  /** The value that the arc fills from. Defaults to `min`. */
  @parsed(numberFormat) declare origin?: number;

  /** The distance between labelled ticks, `auto` or `none`. Defaults to `auto` for a needle. */
  @parsed(ticksFormat) declare ticks?: number | 'auto' | 'none';

  /** The id of a `<datalist>` whose options name marks. */
  @written(text) declare list: string;

  /** Text after the number. */
  @text declare unit: string;

  /** `linear`, or `log` for frequencies and the like. */
  @parsed(scaleFormat, 'linear') declare scale: 'linear' | 'log';

  /** Makes the range one whole turn. It swings the short way, and values wrap. */
  @flag declare wrap: boolean;

  /** Comma-separated names for its positions, in place of a range of values. */
  @text declare options: string;

  /** Gives the text for a value, in place of the number and the unit, for the ticks' labels and for screen readers too. */
  @plain({ attribute: false }) declare valueText?: (value: number) => string;

  readonly #settings = new DialSettings(this);
  readonly #warnings = new Warnings(this, this.#settings);
  readonly #surroundings = new Surroundings(this);
  readonly #innerRole = new InnerRole(this);
  readonly #rotation = new PaintedRotation(this, (...place) => this.#paint(...place));
  /** @internal */
  protected readonly valueControl: ValueControl = new ValueControl(this, {
    settings: this.#settings,
    rotation: this.#rotation,
    findStage: () => this.find('.stage'),
    describe: (attributes) => this.#describe(attributes),
    adaptReader: (...drag) => this.#adaptReader(...drag),
    resets: () => this.appearance === 'knob',
    countPageSteps: () => this.#countPageSteps(),
  });

  /** These are as of the last update, since a frame of a swing should not work them out again. */
  #wording!: Wording;
  #state!: FaceState;
  /** For the value that it had last. */
  #readout?: { setting: object; readout: Readout };
  #face?: Face;

  /** A gauge's is a number, as on `<meter>`. A slider's is text, as on `<input>`, and so is one of `options`. */
  @plain({ reactive: false })
  get value(): string | number {
    const { model } = this.valueControl;
    return this.interactive || this.#settings.options ? model.text : model.number;
  }

  set value(value: string | number | undefined) {
    this.valueControl.setValue(value);
  }

  /** As on `<input>`: it fires no event. */
  stepUp(steps = 1): void {
    const { model } = this.valueControl;
    if (Number(steps))
      model.setNumber(steppedValue(this.#settings.range, model.number, Number(steps)), 'script');
  }

  /** As on `<input>`: it fires no event. */
  stepDown(steps = 1): void {
    this.stepUp(-steps);
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    const ring = this.shadowRoot?.querySelector<HTMLElement>('.ring-role[tabindex]');
    if (ring) ring.focus(options);
    else super.focus(options);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    // As on an `<input>`, the attribute is only the default once script or the visitor has set a value.
    const isOnlyDefault = name === 'value' && this.interactive && this.valueControl.model.setBy !== 'markup';
    if (!isOnlyDefault) super.attributeChangedCallback(name, old, text);
    // Steps may be counted from it.
    if (name === 'value' && this.interactive) this.requestUpdate();
  }

  /** @internal */
  override formResetCallback(): void {
    // A gauge's reading is not the visitor's input.
    if (this.interactive) super.formResetCallback();
  }

  protected override willUpdate(): void {
    const { range, names, isEmpty } = this.#settings;
    const surroundings = this.#surroundings;
    surroundings.read();
    const { language, marks, pixels, hasContent, hasOwnPointer } = surroundings;
    const { appearance, unit, valueText, step } = this;
    const ticks = isEmpty ? 'none' : this.ticks;
    const zones = zonesOf(range, this);
    // On the way from its old angle, a new range would read as values that it never had.
    const jumps = this.hasUpdated && !isLaidAlike(range, this.#state.range);
    this.#warnings.checkAttributes();
    this.#wording = { range, names, language, unit, valueText, step: step === 'any' ? undefined : step };
    this.#readout = undefined;
    this.#state = {
      appearance,
      range,
      origin: this.origin ?? (this.#fillsByDefault(zones) ? range.min : undefined),
      zones,
      scale: drawScale({ range, appearance, ticks, names, marks, language, valueText, pixels }),
      unit: unitOf(this.#wording),
      hasContent,
      hasPointer: appearance !== 'ring' || this.interactive || hasOwnPointer,
    };
    this.setState('labelled', !!this.#state.scale.hasLabelsOutside);
    this.valueControl.update({ jumps });
  }

  protected override render(): TemplateResult {
    return drawFace(this.#state, (event) => this.#onPress(event));
  }

  protected override updated(): void {
    if (this.#state.scale.dependsOnSize) this.#surroundings.watchSize(this.find('.stage'));
  }

  /** A compass or a selector shows no amount, and a needle's fill would hide its zones. */
  #fillsByDefault(zones: Zone[]): boolean {
    if (this.appearance === 'ring') return true;
    return !this.wrap && !this.#settings.options && !(this.appearance === 'needle' && zones.length > 0);
  }

  #findReadout(): Readout {
    const { model } = this.valueControl;
    if (this.#readout?.setting !== model.setting) {
      this.#warnings.checkValue(model.setting.value);
      this.#readout = { setting: model.setting, readout: new Readout(this.#wording, model.number) };
    }
    return this.#readout.readout;
  }

  #paint(degrees: number, isAtRest: boolean): void {
    this.#face ??= new Face(this);
    this.#face.paint(this.#state, this.#findReadout(), degrees, isAtRest);
  }

  #describe(attributes: Attributes): Attributes {
    // With other attributes on their way, this is asked again.
    const isSpoken = 'aria-valuenow' in attributes && !this.isUpdatePending;
    const worded = { ...attributes };
    if (isSpoken) worded['aria-valuetext'] = this.#findReadout().spoken;
    if (isSpoken && this.#settings.isEmpty) worded['aria-valuemax'] = worded['aria-valuemin'];
    return this.#innerRole.share(worded, this.find('.ring-role'), this.#surroundings);
  }

  #countPageSteps(): number {
    const { min, max, step } = this.#settings.range;
    return step ? Math.max(1, (PAGE_SHARE * (max - min)) / step) : 10;
  }

  #isOn(event: Event, selector: string): boolean {
    return event.composedPath().includes(this.find(selector));
  }

  /** Only a knob is taken hold of by its centre. */
  #onPress(event: PointerEvent): void {
    const isOnCentre = this.#isOn(event, '.centre') || this.#isOn(event, '.words');
    if (this.appearance === 'knob' || !isOnCentre) this.valueControl.input.press(event);
  }

  /** A ring's value comes to the pointer at once. A knob's, or any under `drag="linear"`, does so only for a click. */
  #adaptReader(reader: DragReader, press: PointerEvent, start: number): DragReader | undefined {
    const stage = this.find('.stage');
    const { range } = this.#settings;
    const isOnGrip = ['.centre', '.words', '[part="pointer"]'].some((selector) =>
      this.#isOn(press, selector),
    );
    const aim = isOnGrip ? start : aimOf(stage, press, range, start);
    if (this.drag === 'linear' || this.appearance === 'knob')
      return { ...reader, atClick: (aim ?? start) - start };
    return aim === undefined ? undefined : ringReader(reader, { stage, press, range, start, aim });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'pivot-dial': PivotDial;
  }
}
