import type { PropertyValues } from 'lit';
import {
  angleOfSetting,
  type ArmSetting,
  settingOfValue,
  textOfValue,
  valueOfSetting,
  warnOfBadValue,
  withinLimits,
} from '../../attributes/arm-setting.js';
import { readValue, warn } from '../../attributes/format.js';
import { scaleFormat } from '../../attributes/keywords.js';
import { flag, parsed, plain, text } from '../../attributes/lit/attribute.js';
import { namesIn } from '../../attributes/options.js';
import { angleFormat, stepFormat } from '../../attributes/quantities.js';
import {
  numberFormat,
  rangeOf,
  sweepOf,
  valueFormat,
  valueStepFormat,
  warnOfBadRange,
} from '../../attributes/value-range.js';
import type { Attributes } from '../../dom/host-attributes.js';
import { hold } from '../../math/motion.js';
import { nearestTurn, roundDegrees } from '../../math/numbers.js';
import { steppedValue, valueOfAngle } from '../../math/value-range.js';
import { TurningElement } from '../shared/turning-element.js';
import { type FormLink, FormStandIn } from './form-stand-in.js';

/** Takes a value that the markup does not give to a copy of the element, as cloning an `<input>` does. */
const CURRENT_VALUE = 'data-turntable-value';

/** The form's state for a value that the browser is not to bring back after a reload. */
const NOT_THE_VISITORS = '';

type SetBy = 'markup' | 'script' | 'visitor';

/** The part of `<pivot-arm>` that is a slider and a form's control: its angle, its value and their limits. */
export abstract class ArmControl extends TurningElement {
  static formAssociated = true;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, CURRENT_VALUE];
  }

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
  @plain({ reflect: true }, '') declare name: string;

  /** Disables input and form submission. */
  @flag declare disabled: boolean;

  /** Gives screen readers the text for a value. */
  @plain({ attribute: false }) declare valueText?: (value: number) => string;

  #setting: ArmSetting = {};
  #setBy: SetBy = 'markup';
  #checkedSetting?: ArmSetting;
  /** With `wrap`, it heads for its angle in the turn that is nearest to this one. */
  #near = 0;
  #formDisabled = false;
  readonly #formLink: FormLink =
    'attachInternals' in HTMLElement.prototype ? this.attachInternals() : new FormStandIn(this);

  /** The target angle, clamped to `min` and `max`. Without `wrap`, whole turns count. */
  @parsed(angleFormat, 0)
  get angle(): number {
    return angleOfSetting(this, this.#setting);
  }

  set angle(angle: number) {
    this.#setByScript({ angle });
  }

  /** One of `options`, a number in the range, or else the angle. The attribute is the initial value. */
  @plain({})
  get value(): string {
    return textOfValue(this, this.valueAsNumber);
  }

  set value(value: string | number | undefined) {
    if (Number.isNaN(value)) warn(this.localName, 'value', 'NaN', `Use ${valueFormat.accepts}.`);
    else this.#setByScript(settingOfValue(value));
  }

  /** `value` as a number. With `options`, the index. */
  get valueAsNumber(): number {
    return valueOfSetting(this, this.#setting);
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
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    const isSetting = name === 'angle' || name === 'value';
    if (name === CURRENT_VALUE) {
      if (text !== null && !this.hasUpdated) this.value = text;
    } else if (isSetting && text === null) {
      // The other may still be there.
      this.formResetCallback();
    } else if (isSetting) {
      this.#takeAttribute(name);
    } else {
      super.attributeChangedCallback(name, old, text);
    }
  }

  /** @internal */
  formResetCallback(): void {
    this.#takeAttribute(this.hasAttribute('value') ? 'value' : 'angle');
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    if (state === NOT_THE_VISITORS) {
      // Firefox has put the old value back in the form.
      this.#tellForm();
    } else {
      this.value = state;
      this.#set(this.#setting, 'visitor');
    }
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
    return this.wrap ? nearestTurn(this.angle, this.#near) : this.angle;
  }

  /** The ends of a slider with no range of values. Without bounds they are a turn apart, or as far as the arm has gone. */
  get #ends(): [low: number, high: number] {
    if (this.wrap) {
      const { from, to } = sweepOf(this);
      return [Math.min(from, to), Math.max(from, to)];
    }
    const low = this.min ?? Math.min((this.max ?? 360) - 360, this.angle);
    return [low, Math.max(low, this.max ?? Math.max((this.min ?? 0) + 360, this.angle))];
  }

  protected override willUpdate(): void {
    super.willUpdate();
    if (!this.wrap) this.#near = this.angle;
    this.#tellForm();
    this.setState('disabled', this.disabled || this.#formDisabled);
  }

  protected override update(changed: PropertyValues): void {
    if (['valueMin', 'valueMax', 'valueStep', 'scale', 'options'].some((name) => changed.has(name)))
      warnOfBadRange(this.localName, this);
    this.#checkSetting();
    super.update(changed);
  }

  protected turnTo(degrees: number): void {
    // Taking hold must not nudge an angle that script set between two steps.
    if (degrees !== this.handAngle) this.#moveTo(degrees);
    this.#holdNear(degrees);
  }

  /** For a pointer: to exactly this value, which an angle would give only to three figures. */
  protected catchAt(value: number, degrees: number): void {
    this.#setNumber(value);
    this.#holdNear(degrees);
  }

  protected stepBy(steps: number): void {
    const range = rangeOf(this);
    const [low, high] = this.#ends;
    const { handAngle, step = 1 } = this;
    if (range) this.#setNumber(steppedValue(range, this.valueAsNumber, steps, this.step));
    else if (isFinite(steps)) this.#moveTo(this.angle + steps * step);
    else this.#set({ angle: steps < 0 ? low : high - (this.wrap ? step : 0) }, 'visitor');
    // It may not have arrived yet, and has to go on the way that the key says.
    this.#near = handAngle + (isFinite(steps) ? Math.sign(steps) : 0);
    this.requestUpdate();
  }

  protected sliderState(): Attributes {
    const range = rangeOf(this);
    const count = namesIn(this.options).length;
    const [low, high] = range ? [range.min, count ? count - 1 : range.max] : this.#ends;
    const value = this.valueAsNumber;
    const usualText = range ? undefined : `${Number(value.toFixed(2))}°`;
    return {
      [CURRENT_VALUE]: this.#setBy === 'markup' ? undefined : this.value,
      tabindex: this.acceptsInput ? 0 : undefined,
      'aria-disabled': this.acceptsInput ? undefined : 'true',
      'aria-valuemin': low,
      'aria-valuemax': high,
      'aria-valuenow': value,
      'aria-valuetext': this.valueText?.(value) ?? (count ? this.value : usualText),
    };
  }

  #holdNear(degrees: number): void {
    this.#near = degrees;
    this.rotation.motion = hold(this.handAngle);
  }

  /** An option is kept by its name, so that it stays chosen when the others change. */
  #setNumber(value: number): void {
    this.#set({ value, text: namesIn(this.options)[value] }, 'visitor');
  }

  #set(setting: ArmSetting, setBy: SetBy): void {
    this.#setting = setting;
    this.#setBy = setBy;
    this.#near = this.rotation.angle;
    this.#tellForm();
  }

  #setByScript(setting: ArmSetting): void {
    this.#set(setting, 'script');
    // At once, since the page may copy the element next.
    this.describe();
  }

  #takeAttribute(name: 'angle' | 'value'): void {
    const old = this[name];
    const given = this.getAttribute(name);
    this.#set(
      name === 'value'
        ? settingOfValue(given)
        : { angle: readValue(this.localName, name, angleFormat, given) },
      'markup',
    );
    this.requestUpdate(name, old);
  }

  #tellForm(): void {
    const { value } = this;
    this.#formLink.setFormValue(value, this.#setBy === 'visitor' ? value : NOT_THE_VISITORS);
  }

  /** To the nearest place that a hand or a key may leave it at. */
  #moveTo(degrees: number): void {
    const range = rangeOf(this);
    const { step, min = range?.from ?? 0 } = this;
    const angle = withinLimits(
      this,
      roundDegrees(step ? min + Math.round((degrees - min) / step) * step : degrees),
    );
    if (range) this.#setNumber(valueOfAngle(range, angle));
    else this.#set({ angle }, 'visitor');
  }

  #checkSetting(): void {
    if (this.#setting !== this.#checkedSetting) warnOfBadValue(this.localName, this, this.#setting);
    this.#checkedSetting = this.#setting;
  }
}
