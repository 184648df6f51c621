import type { ReactiveController, ReactiveElement } from 'lit';
import { type ArmSetting, settingOfValue, warnOfBadValue } from '../attributes/arm-setting.js';
import { readValue } from '../attributes/format.js';
import { namesIn } from '../attributes/options.js';
import { angleFormat } from '../attributes/quantities.js';
import { rangeOf } from '../attributes/value-range.js';
import { type Attributes, HostAttributes, setOrRemove } from '../dom/host-attributes.js';
import { type FormHost, type FormLink, FormStandIn } from './form-stand-in.js';
import type { ValueModel } from './value-model.js';

/** Takes a value that the markup does not give to a copy of the element, as cloning an `<input>` does. */
export const CURRENT_VALUE = 'data-turntable-value';

/** The form's state for a value that the browser is not to bring back after a reload. */
const NOT_THE_VISITORS = '';

export type FormControlHost = ReactiveElement &
  FormHost & { interactive: boolean; disabled: boolean; valueText?(value: number): string };

/** Gives a value to its form and to screen readers, and takes it from the markup, a reset or a reload. */
export class FormControl implements ReactiveController {
  readonly link: FormLink;
  readonly #host: FormControlHost;
  readonly #model: ValueModel;
  readonly #attributes: HostAttributes;
  readonly #describe: (attributes: Attributes) => Attributes;
  #checkedSetting?: ArmSetting;
  #isDisabledByForm = false;
  #lastSetByScript?: ArmSetting;
  /** React, Vue and Svelte set a bound value before they insert an element, unless a server has rendered it. */
  #wasSetBeforeInsertion = false;

  /** `describe` may change what screen readers are told. */
  constructor(host: FormControlHost, model: ValueModel, describe = (attributes: Attributes) => attributes) {
    this.#describe = describe;
    this.#host = host;
    this.#model = model;
    this.#attributes = new HostAttributes(host);
    this.link = 'attachInternals' in HTMLElement.prototype ? host.attachInternals() : new FormStandIn(host);
    host.addController(this);
  }

  get isDisabled(): boolean {
    return this.#host.disabled || this.#isDisabledByForm;
  }

  get acceptsInput(): boolean {
    return this.#host.interactive && !this.isDisabled;
  }

  get wasEverSetByScript(): boolean {
    return !!this.#lastSetByScript;
  }

  /** Returns whether it was one of the attributes that give the value. */
  takeAttribute(name: string, text: string | null): boolean {
    if (name === CURRENT_VALUE) {
      if (text !== null && !this.#host.hasUpdated) this.#model.set(settingOfValue(text), 'script');
    } else if (name !== 'angle' && name !== 'value') {
      return false;
    } else if (text === null) {
      // The other may still be there.
      this.reset();
    } else {
      this.#setFromMarkup(name);
    }
    return true;
  }

  /** As on an `<input>`, a value that script or the visitor has set stays. */
  setDefault(text: string | undefined): void {
    const { setting, setBy } = this.#model;
    setOrRemove(this.#host, 'value', text?.toString());
    if (setBy !== 'markup') this.#model.set(setting, setBy);
  }

  reset(): void {
    this.#setFromMarkup(this.#host.hasAttribute('value') ? 'value' : 'angle');
  }

  setByScript(setting: ArmSetting): void {
    this.#wasSetBeforeInsertion ||= !this.#host.isConnected && !this.#host.hasUpdated;
    this.#lastSetByScript = setting;
    this.#model.set(setting, 'script');
  }

  /** A value that a template has bound has no default, so it stays as the template has it. */
  resetByForm(): void {
    const isBound = this.#wasSetBeforeInsertion && !this.#host.matches('[value], [angle]');
    if (isBound) this.#model.set(this.#lastSetByScript!, 'script');
    else this.reset();
  }

  restore(state: string): void {
    const asks = [this.#host, this.link.form].map((element) => element?.getAttribute('autocomplete'));
    const isUnwanted = asks.find(Boolean)?.toLowerCase() === 'off';
    // Firefox has put the old value back in the form.
    if (state === NOT_THE_VISITORS || isUnwanted) this.publish();
    else this.#model.set(settingOfValue(state), 'visitor');
  }

  setDisabledByForm(isDisabled: boolean): void {
    this.#isDisabledByForm = isDisabled;
    // A `disabled` that was set before the script came calls this in mid-update, when a request would be dropped.
    queueMicrotask(() => this.#host.requestUpdate());
  }

  /** Call it at each change of the value, since the page may submit or copy the element next. */
  publish(): void {
    this.tellForm();
    if (this.#host.hasUpdated) this.#attributes.update(this.#description);
  }

  tellForm(): void {
    // Nothing submits a gauge that has no name, and a browser restores only what a visitor has set.
    if (!this.#host.interactive && !this.#host.name) return;
    const { text, setBy } = this.#model;
    this.link.setFormValue(text, setBy === 'visitor' ? text : NOT_THE_VISITORS);
  }

  /** Call it once the element's other attributes are there too. */
  warnOfBadValue(): void {
    const { setting, settings } = this.#model;
    if (setting !== this.#checkedSetting) warnOfBadValue(this.#host.localName, settings, setting);
    this.#checkedSetting = setting;
  }

  hostUpdated(): void {
    this.tellForm();
    this.#attributes.write(this.#description);
  }

  #setFromMarkup(name: 'angle' | 'value'): void {
    const host = this.#host;
    const text = host.getAttribute(name);
    this.#model.set(
      name === 'value' ? settingOfValue(text) : { angle: readValue(host.localName, name, angleFormat, text) },
      'markup',
    );
  }

  get #description(): Attributes {
    return this.#describe(this.#host.interactive ? this.#asSlider() : this.#asMeter());
  }

  #asSlider(): Attributes {
    const { acceptsInput } = this;
    return {
      role: 'slider',
      tabindex: acceptsInput ? 0 : undefined,
      'aria-disabled': acceptsInput ? undefined : 'true',
      [CURRENT_VALUE]: this.#model.setBy === 'markup' ? undefined : this.#model.text,
      ...this.#spokenValue(),
    };
  }

  /** Without a range it is decoration, unless the page says otherwise. */
  #asMeter(): Attributes {
    const pagesRole = this.#attributes.ofThePage('role');
    const isMeter = pagesRole ? /^(meter|progressbar)$/.test(pagesRole) : rangeOf(this.#model.settings);
    return isMeter ? { role: 'meter', ...this.#spokenValue() } : {};
  }

  #spokenValue(): Attributes {
    const { number, ends, settings } = this.#model;
    const usualText = rangeOf(settings) ? namesIn(settings.options)[number] : `${Number(number.toFixed(2))}°`;
    return {
      'aria-valuemin': ends[0],
      'aria-valuemax': ends[1],
      'aria-valuenow': number,
      'aria-valuetext': this.#host.valueText?.(number) ?? usualText,
    };
  }
}
