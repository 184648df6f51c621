import type { ReactiveController, ReactiveElement } from 'lit';

export type Attributes = Record<string, string | number | undefined>;

/** Lists the attributes that we wrote, with their values, so that a copy of the element knows them from the page's. */
const OWN_ATTRIBUTES = 'data-turntable-own';

export function setOrRemove(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (value !== element.getAttribute(name)) element.setAttribute(name, value);
}

/**
 * Sets an element's role and state as real attributes, which checkers and test tools see, unlike those of
 * ElementInternals. It puts back those that a morph strips. An attribute that the page has set is never touched.
 */
export class HostAttributes implements ReactiveController {
  readonly #host: ReactiveElement;
  // Not at once, by `attributeChangedCallback`: a loop that removes attributes until none is left would never end.
  readonly #observer = new MutationObserver((changes) => this.#onChanges(changes));
  #wanted?: Attributes;
  #written = new URLSearchParams();
  #lostFocus = false;

  /** Whether `element` came with attributes of ours, as a copy does. */
  static areOn(element: Element): boolean {
    return element.hasAttribute(OWN_ATTRIBUTES);
  }

  constructor(host: ReactiveElement) {
    this.#host = host;
    // Chromium takes the focus away in the same call that removes `tabindex`.
    host.addEventListener('blur', () => {
      this.#lostFocus = this.#wanted?.tabindex !== undefined && !host.hasAttribute('tabindex');
    });
    host.addController(this);
  }

  /** Also removes those written before that are not wanted now. */
  write(wanted: Attributes): void {
    const host = this.#host;
    const earlier = [this.#written, new URLSearchParams(host.getAttribute(OWN_ATTRIBUTES) ?? '')];
    this.#wanted = wanted;
    this.#written = new URLSearchParams();
    for (const name of new Set([...Object.keys(wanted), ...earlier.flatMap((list) => [...list.keys()])])) {
      const present = host.getAttribute(name);
      const isThePages = present !== null && earlier.every((list) => list.get(name) !== present);
      if (isThePages) continue;
      const value = wanted[name]?.toString();
      setOrRemove(host, name, value);
      if (value !== undefined) this.#written.set(name, value);
    }
    setOrRemove(host, OWN_ATTRIBUTES, this.#written.toString() || undefined);
    // Our own changes are no news.
    this.#observer.takeRecords();
    this.#takeFocusBack();
  }

  hostConnected(): void {
    this.#observer.observe(this.#host, { attributes: true });
    if (this.#wanted) this.write(this.#wanted);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    this.#lostFocus = false;
  }

  #onChanges(changes: MutationRecord[]): void {
    const wanted = this.#wanted;
    const isOurs = ({ attributeName: name }: MutationRecord): boolean =>
      name === OWN_ATTRIBUTES || name! in wanted!;
    if (wanted && changes.some(isOurs)) this.write(wanted);
  }

  #takeFocusBack(): void {
    if (!this.#lostFocus) return;
    this.#lostFocus = false;
    // Unless the page has given it to something else meanwhile.
    const { activeElement, body } = this.#host.ownerDocument;
    if (activeElement === body) this.#host.focus({ preventScroll: true });
  }
}
