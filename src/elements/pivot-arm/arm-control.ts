import type { PropertyValues } from 'lit';
import { warn } from '../../attributes/format.js';
import { scaleFormat } from '../../attributes/keywords.js';
import { flag, parsed, plain } from '../../attributes/lit/attribute.js';
import { angleFormat, stepFormat } from '../../attributes/quantities.js';
import { numberFormat, rangeOf, valueFormat, valueStepFormat } from '../../attributes/value-range.js';
import type { Attributes } from '../../controllers/host-attributes.js';
import { hold } from '../../math/motion.js';
import { clamp } from '../../math/numbers.js';
import { allowedValue, angleOfValue, valueOfAngle } from '../../math/value-range.js';
import { TurningElement } from '../shared/turning-element.js';
import { type FormLink, FormStandIn } from './form-stand-in.js';

/** Without a `value-step`, a key moves it by this share of its sweep. */
const KEY_SHARE = 0.01;

/** Drops the noise that adding steps such as 0.1 leaves. */
const rounded = (degrees: number): number => Number(degrees.toFixed(9));

/** The part of `<pivot-arm>` that is a slider and a form's control: its angle, its value and their limits. */
export abstract class ArmControl extends TurningElement {
  static formAssociated = true;

  /** The least angle. With a range of values, unset is -135. */
  @parsed(angleFormat) declare min?: number;

  /** The greatest angle. With a range of values, unset is 270° on from `min`. */
  @parsed(angleFormat) declare max?: number;

  /** What a pointer or a key moves it by, counted from `min`. Unset, a pointer is free and a key moves 1°. */
  @parsed(stepFormat) declare step?: number;

  /** The value at `min`. */
  @parsed(numberFormat) declare valueMin?: number;

  /** The value at `max`. */
  @parsed(numberFormat) declare valueMax?: number;

  /** What values are rounded to, counted from `value-min`, and what a key moves them by. */
  @parsed(valueStepFormat) declare valueStep?: number;

  /** `linear`, or `log` for frequencies and the like. */
  @parsed(scaleFormat, 'linear') declare scale: 'linear' | 'log';

  /** The name under which a form submits the value. */
  @plain({ reflect: true }, '') declare name: string;

  /** Stops it taking input and being submitted. */
  @flag declare disabled: boolean;

  /** Words for a value, for screen readers. Unset, they hear the number, or for an angle "30°". */
  @plain({ attribute: false }) declare valueText?: (value: number) => string;

  /** Whichever was set last, as it was given, so that the order of attributes does not matter. */
  #setting: { angle: number } | { value: number } = { angle: 0 };
  #formDisabled = false;
  readonly #formLink: FormLink =
    'attachInternals' in HTMLElement.prototype ? this.internals : new FormStandIn(this);

  /** The target in degrees, kept within `min` and `max`. Turns count: 350 to 370 is 20°, and 350 to 10 is -340°. */
  @parsed(angleFormat, 0)
  get angle(): number {
    const setting = this.#setting;
    const range = rangeOf(this);
    if ('angle' in setting) return this.#bounded(setting.angle);
    return range ? angleOfValue(range, allowedValue(range, setting.value)) : this.#bounded(setting.value);
  }

  set angle(angle: number) {
    this.#set({ angle });
  }

  /** As a form submits it: from `value-min` to `value-max`, or without those the angle. The attribute is where it starts. */
  @parsed(valueFormat)
  get value(): string {
    return `${this.valueAsNumber}`;
  }

  set value(value: string | number | undefined) {
    this.#set(value === undefined ? { angle: 0 } : { value: Number(value) });
  }

  /** The same as a number. */
  get valueAsNumber(): number {
    const setting = this.#setting;
    const range = rangeOf(this);
    if (!range) return this.angle;
    return 'value' in setting ? allowedValue(range, setting.value) : valueOfAngle(range, setting.angle);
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
    const name = this.hasAttribute('value') ? 'value' : 'angle';
    Object.assign(this, { [name]: this.getAttribute(name) });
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

  /** The slider's angles. Without bounds they are a turn apart, or as far as the arm has gone. */
  protected get ends(): [low: number, high: number] {
    const range = rangeOf(this);
    if (range) return [range.from, range.to];
    const low = this.min ?? Math.min((this.max ?? 360) - 360, this.angle);
    return [low, Math.max(low, this.max ?? Math.max((this.min ?? 0) + 360, this.angle))];
  }

  protected override willUpdate(): void {
    super.willUpdate();
    this.#formLink.setFormValue(this.value);
    this.setState('disabled', this.disabled || this.#formDisabled);
  }

  protected override update(changed: PropertyValues): void {
    if (['valueMin', 'valueMax', 'scale'].some((name) => changed.has(name))) this.#checkRange();
    super.update(changed);
  }

  protected turnTo(degrees: number): void {
    // Taking hold must not nudge an angle that script set between two steps.
    if (degrees !== this.angle) this.#moveTo(degrees);
    this.rotation.motion = hold(this.angle);
  }

  protected stepBy(steps: number): void {
    const range = rangeOf(this);
    const [low, high] = this.ends;
    if (range?.step && isFinite(steps)) this.#set({ value: this.valueAsNumber + steps * range.step });
    else if (isFinite(steps))
      this.#moveTo(this.angle + steps * (this.step ?? (range ? KEY_SHARE * (high - low) : 1)));
    else if (range) this.#set({ value: steps > 0 ? range.max : range.min });
    else this.#set({ angle: steps > 0 ? high : low });
    this.requestUpdate();
  }

  protected sliderState(): Attributes {
    const range = rangeOf(this);
    const [low, high] = range ? [range.min, range.max] : this.ends;
    const value = this.valueAsNumber;
    return {
      tabindex: this.acceptsInput ? 0 : undefined,
      'aria-disabled': this.acceptsInput ? undefined : 'true',
      'aria-valuemin': low,
      'aria-valuemax': high,
      'aria-valuenow': value,
      'aria-valuetext': this.valueText?.(value) ?? (range ? undefined : `${Number(value.toFixed(2))}°`),
    };
  }

  #set(setting: { angle: number } | { value: number }): void {
    this.#setting = setting;
    this.#formLink.setFormValue(this.value);
  }

  /** To the nearest place that a hand or a key may leave it at. */
  #moveTo(degrees: number): void {
    const range = rangeOf(this);
    const { step, min = range?.from ?? 0 } = this;
    const angle = this.#bounded(rounded(step ? min + Math.round((degrees - min) / step) * step : degrees));
    this.#set(range ? { value: valueOfAngle(range, angle) } : { angle });
  }

  #bounded(degrees: number): number {
    const { from = this.min, to = this.max } = rangeOf(this) ?? {};
    return clamp(degrees, from ?? -Infinity, to ?? Infinity);
  }

  #checkRange(): void {
    const { localName, valueMin, valueMax, scale } = this;
    const range = rangeOf(this);
    if (!range && (valueMin ?? valueMax) !== undefined)
      warn(
        localName,
        valueMax === undefined ? 'value-min' : 'value-max',
        `${valueMax ?? valueMin}`,
        'Give both ends, with value-max the greater.',
      );
    else if (range && scale === 'log' && !range.isLog)
      warn(localName, 'scale', scale, 'It needs a value-min above 0.');
  }
}
