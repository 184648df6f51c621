import type { ReactiveController, ReactiveElement } from 'lit';

export type Attributes = Record<string, string | number | undefined>;

/** Lists the attributes that we wrote, with their values, so that a copy of the element knows them from the page's. */
const OWN_ATTRIBUTES = 'data-turntable-own';

/** These may change on every frame, so the list has only their names. */
const LIVE = ['aria-valuenow', 'aria-valuetext'];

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
  /** From the first attribute on, since most elements never need one. */
  #observer?: MutationObserver;
  #wanted: Attributes = {};
  #written = new Map<string, string>();
  /** `#written`, as it went into the attribute. */
  #list = '';
  #lostFocus = false;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  /** Null if the attribute is absent, or ours. */
  ofThePage(name: string): string | null {
    const present = this.#host.getAttribute(name);
    if (present === null || present === this.#written.get(name)) return null;
    const copied = this.#copied();
    return (LIVE.includes(name) ? copied.has(name) : copied.get(name) === present) ? null : present;
  }

  /** Also removes those written before that are not wanted now. */
  write(wanted: Attributes): void {
    const host = this.#host;
    const names = new Set([...Object.keys(wanted), ...this.#written.keys(), ...this.#copied().keys()]);
    this.#wanted = wanted;
    if (names.size === 0) return;
    this.#observer ??= this.#startWatching();
    const written = new Map<string, string>();
    for (const name of names) {
      if (this.ofThePage(name) !== null) continue;
      const value = wanted[name]?.toString();
      setOrRemove(host, name, value);
      if (value !== undefined) written.set(name, value);
    }
    this.#written = written;
    this.#list = new URLSearchParams(
      [...written].map(([name, value]) => [name, LIVE.includes(name) ? '' : value]),
    ).toString();
    setOrRemove(host, OWN_ATTRIBUTES, this.#list || undefined);
    // Our own changes are no news.
    this.#observer.takeRecords();
    this.#takeFocusBack();
  }

  /** As `write`, but quick if only the live values differ. */
  update(wanted: Attributes): void {
    const changed = Object.keys({ ...this.#wanted, ...wanted }).filter(
      (name) => wanted[name] !== this.#wanted[name],
    );
    const isQuick = (name: string): boolean =>
      LIVE.includes(name) && this.#written.has(name) && wanted[name] !== undefined;
    if (!changed.every(isQuick) || this.#observer?.takeRecords().length) return this.write(wanted);
    this.#wanted = wanted;
    for (const name of changed) {
      this.#written.set(name, `${wanted[name]}`);
      this.#host.setAttribute(name, `${wanted[name]}`);
    }
    this.#observer?.takeRecords();
  }

  hostConnected(): void {
    // Not yet when this controller is added, in mid-write.
    if (!this.#observer) return;
    this.#observer.observe(this.#host, { attributes: true });
    this.write(this.#wanted);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#lostFocus = false;
  }

  /** What the element's original wrote, if this is a copy or has been morphed into one. */
  #copied(): Map<string, string> {
    const list = this.#host.getAttribute(OWN_ATTRIBUTES) ?? '';
    return new Map(list === this.#list ? [] : new URLSearchParams(list));
  }

  #startWatching(): MutationObserver {
    const host = this.#host;
    // Chromium takes the focus away in the same call that removes `tabindex`.
    host.addEventListener('blur', () => {
      this.#lostFocus = this.#wanted.tabindex !== undefined && !host.hasAttribute('tabindex');
    });
    host.addController(this);
    // Not at once, by `attributeChangedCallback`: a loop that removes attributes until none is left would never end.
    const observer = new MutationObserver((changes) => this.#onChanges(changes));
    if (host.isConnected) observer.observe(host, { attributes: true });
    return observer;
  }

  #onChanges(changes: MutationRecord[]): void {
    const wanted = this.#wanted;
    const isOurs = ({ attributeName: name }: MutationRecord): boolean =>
      name === OWN_ATTRIBUTES || name! in wanted;
    if (changes.some(isOurs)) this.write(wanted);
  }

  #takeFocusBack(): void {
    if (!this.#lostFocus) return;
    this.#lostFocus = false;
    // Unless the page has given it to something else meanwhile.
    const { activeElement, body } = this.#host.ownerDocument;
    if (activeElement === body) this.#host.focus({ preventScroll: true });
  }
}
