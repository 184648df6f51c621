export type Attributes = Record<string, string | number | undefined>;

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
    for (const name of Object.keys({ ...this.#written, ...wanted })) {
      const present = this.#host.getAttribute(name);
      const isThePages = present !== null && present !== this.#written[name];
      if (isThePages) continue;
      const value = wanted[name]?.toString() ?? null;
      this.#written[name] = value;
      if (value === null) this.#host.removeAttribute(name);
      else if (value !== present) this.#host.setAttribute(name, value);
    }
  }
}
