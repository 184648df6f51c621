import { warn } from '../../attributes/format.js';
import { dragFormat, motionFormat, type MotionSetting } from '../../attributes/keywords.js';
import { flag, milliseconds, parsed, text, written } from '../../attributes/lit/attribute.js';
import { fpsFormat, rpmFormat, timeFormat } from '../../attributes/quantities.js';
import { detentFormat } from '../../attributes/value-range.js';
import { CURRENT_VALUE } from '../../control/form-control.js';
import { setOrRemove } from '../../dom/host-attributes.js';
import { BaseElement } from './base-element.js';
import type { ValueControl } from './value-control.js';

/** The public members that an arm and a dial have alike, most of them from `<input>`. A `ValueControl` does the work. */
export abstract class ValueElement extends BaseElement {
  static formAssociated = true;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', CURRENT_VALUE];
  }

  /** How fast it swings, in revolutions per minute. Without it, or at 0, it jumps. */
  @parsed(rpmFormat) declare rpm?: number;

  /** The time of an eased swing, such as `0.4s`, in place of `rpm`. The property is in milliseconds. */
  @milliseconds(timeFormat) declare swingTime: number;

  /** The highest frame rate, up to 240. It does not change the speed. Defaults to the display's. */
  @parsed(fpsFormat) declare fps?: number;

  /** `auto` follows `prefers-reduced-motion`; `always` moves regardless. */
  @parsed(motionFormat, 'auto') declare motion: MotionSetting;

  /** Whether it can be turned by pointer and keys. */
  @flag declare interactive: boolean;

  /** `turn` follows the pointer around the pivot. With `linear`, dragging up or right raises the value. */
  @parsed(dragFormat, 'turn') declare drag: 'turn' | 'linear';

  /** Comma-separated values at which a drag catches. */
  @parsed(detentFormat) declare detent?: number[];

  /** Lets the mouse wheel step the value while it has the focus. */
  @flag declare wheel: boolean;

  /** The name under which a form submits the value. */
  @written(text) declare name: string;

  /** Disables input and form submission. */
  @written(flag) declare disabled: boolean;

  /** @internal */
  protected abstract readonly valueControl: ValueControl;

  /** `value` as a number. With `options`, the index. */
  get valueAsNumber(): number {
    return this.valueControl.model.number;
  }

  set valueAsNumber(given: number) {
    const { form, model } = this.valueControl;
    if (isNaN(given)) warn(this.localName, 'valueAsNumber', `${given}`, 'Use a number.');
    else form.setByScript(model.settingOfNumber(Number(given ?? 0)));
  }

  /** The `value` attribute, which a form reset returns to. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }

  set defaultValue(value: string | undefined) {
    this.valueControl.form.setDefault(value);
  }

  /** Always `range`, as on the `<input>` that it stands in for. */
  get type(): string {
    return 'range';
  }

  /**
   * The form that it belongs to. To name one that is not round it, set the attribute or the property to its id.
   * @attribute form
   */
  get form(): HTMLFormElement | null {
    return this.valueControl.form.link.form;
  }

  set form(id: string | null | undefined) {
    setOrRemove(this, 'form', id ?? undefined);
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList {
    return this.valueControl.form.link.labels;
  }

  /** As on `<input>`. Only `setCustomValidity()` makes it invalid. */
  get validity(): ValidityState {
    return this.valueControl.form.link.validity;
  }

  /** As on `<input>`. */
  get validationMessage(): string {
    return this.valueControl.form.link.validationMessage;
  }

  /** As on `<input>`. */
  get willValidate(): boolean {
    return this.valueControl.form.link.willValidate;
  }

  /** As on `<input>`. */
  checkValidity(): boolean {
    return this.valueControl.form.link.checkValidity();
  }

  /** As on `<input>`. */
  reportValidity(): boolean {
    return this.valueControl.form.link.reportValidity();
  }

  /** Any message but '' makes it invalid, and keeps its form from being submitted. */
  setCustomValidity(message: string): void {
    this.valueControl.form.link.setValidity({ customError: `${message}` !== '' }, message);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (!this.valueControl.form.takeAttribute(name, text)) super.attributeChangedCallback(name, old, text);
  }

  /** @internal */
  override requestUpdate(...change: Parameters<BaseElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // A new range or name counts at once, since the page may submit next. Lit's constructor names no property.
    if (change[0] !== undefined) this.valueControl.form.tellForm();
  }

  /** @internal */
  formResetCallback(): void {
    this.valueControl.resetByForm();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.valueControl.restore(state);
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.valueControl.form.setDisabledByForm(disabled);
  }
}
