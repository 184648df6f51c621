import type { ReactiveController, ReactiveElement } from 'lit';

/** What an arm needs of `ElementInternals`. */
export type FormLink = Pick<ElementInternals, 'form' | 'labels'> & {
  setFormValue(value: string, state: string): void;
};

type Host = ReactiveElement & {
  name: string;
  formResetCallback(): void;
  formDisabledCallback(disabled: boolean): void;
};

/** Makes its host a form's control by the form's own events, before Safari 16.4, which has `ElementInternals`. */
export class FormStandIn implements FormLink, ReactiveController {
  readonly #host: Host;
  #value = '';
  #listening?: AbortController;

  constructor(host: Host) {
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

  #reset({ target, defaultPrevented }: Event): void {
    if (target === this.form && !defaultPrevented) this.#host.formResetCallback();
  }

  #followLabel(event: Event): void {
    const path = event.composedPath();
    const isOnLabel = [...this.labels].some((label) => path.includes(label));
    if (isOnLabel && !path.includes(this.#host)) this.#host.click();
  }
}
