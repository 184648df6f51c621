import type { ReactiveController, ReactiveElement } from 'lit';

/** What a form control needs of `ElementInternals`. */
export type FormLink = Pick<
  ElementInternals,
  | 'form'
  | 'labels'
  | 'validity'
  | 'validationMessage'
  | 'willValidate'
  | 'checkValidity'
  | 'reportValidity'
  | 'setValidity'
> & {
  setFormValue(value: string, state: string): void;
};

export type FormHost = ReactiveElement & {
  name: string;
  formResetCallback(): void;
  formDisabledCallback(disabled: boolean): void;
};

/** Makes its host a form's control by the form's own events, before Safari 16.4, which has `ElementInternals`. */
export class FormStandIn implements FormLink, ReactiveController {
  readonly #host: FormHost;
  /** Keeps the validity, which script cannot make. */
  readonly #input = document.createElement('input');
  #value = '';
  #listening?: AbortController;

  constructor(host: FormHost) {
    this.#host = host;
    host.addController(this);
  }

  get form(): HTMLFormElement | null {
    const id = this.#host.getAttribute('form');
    return id === null
      ? this.#host.closest('form')
      : this.#root.querySelector(`form[id="${CSS.escape(id)}"]`);
  }

  /** An array, since script cannot make a `NodeList`. */
  get labels(): NodeList {
    const host = this.#host;
    const namesHost = (label: HTMLLabelElement): boolean =>
      label.htmlFor ? label.htmlFor === host.id : label.contains(host);
    return [...this.#root.querySelectorAll('label')].filter(namesHost) as unknown as NodeList;
  }

  get validity(): ValidityState {
    return this.#input.validity;
  }

  get validationMessage(): string {
    return this.willValidate ? this.#input.validationMessage : '';
  }

  get willValidate(): boolean {
    return !this.#disabled;
  }

  setValidity(_?: ValidityStateFlags, message = ''): void {
    this.#input.setCustomValidity(message);
  }

  checkValidity(): boolean {
    if (!this.validationMessage) return true;
    this.#host.dispatchEvent(new Event('invalid', { cancelable: true }));
    return false;
  }

  /** It has no way to show the message. */
  reportValidity(): boolean {
    const isValid = this.checkValidity();
    if (!isValid) this.#host.focus();
    return isValid;
  }

  setFormValue(value: string): void {
    this.#value = value;
  }

  hostConnected(): void {
    const root = this.#root;
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    // Capturing, so that the page's own listeners find the value there.
    root.addEventListener('formdata', (event) => this.#submit(event as FormDataEvent), {
      signal,
      capture: true,
    });
    root.addEventListener('submit', (event) => this.#validate(event as SubmitEvent), {
      signal,
      capture: true,
    });
    root.addEventListener('reset', (event) => this.#reset(event), { signal });
    root.addEventListener('click', (event) => this.#followLabel(event), { signal });
    const tellDisabled = (): void => this.#host.formDisabledCallback(this.#disabled);
    const observer = new MutationObserver(tellDisabled);
    observer.observe(root, { subtree: true, attributeFilter: ['disabled'] });
    signal.addEventListener('abort', () => observer.disconnect());
    tellDisabled();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  get #root(): ParentNode {
    return this.#host.getRootNode() as ParentNode;
  }

  get #disabled(): boolean {
    return this.#host.closest('fieldset:disabled') !== null || this.#host.hasAttribute('disabled');
  }

  #submit({ target, formData }: FormDataEvent): void {
    const { name } = this.#host;
    if (target === this.form && name && !this.#disabled) formData.append(name, this.#value);
  }

  #validate(event: SubmitEvent): void {
    const { form } = this;
    const isExempt = form?.noValidate || event.submitter?.hasAttribute('formnovalidate');
    if (event.target !== form || isExempt || this.reportValidity()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #reset({ target, defaultPrevented }: Event): void {
    if (target === this.form && !defaultPrevented) this.#host.formResetCallback();
  }

  #followLabel(event: Event): void {
    const path = event.composedPath();
    const isOnLabel = [...this.labels].some((label) => path.includes(label));
    if (isOnLabel && !path.includes(this.#host)) this.#host.click();
  }
}
