export type Attributes = Record<string, string | number | false | undefined>;

/**
 * Sets an element's role and state as real attributes, which checkers and test tools see, unlike those of
 * ElementInternals. An attribute that the page has set is never touched.
 */
export class HostAttributes {
  #host: HTMLElement;
  #written: Record<string, string | null> = {};

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Also removes those written before that are not wanted now. */
  write(wanted: Attributes): void {
    for (const name in { ...this.#written, ...wanted }) {
      const present = this.#host.getAttribute(name);
      if (present !== null && present !== this.#written[name]) continue;
      const value = (this.#written[name] = (wanted[name] ?? false) === false ? null : `${wanted[name]}`);
      if (value === null) this.#host.removeAttribute(name);
      else if (value !== present) this.#host.setAttribute(name, value);
    }
  }
}
