export type Attributes = Record<string, string | number | false | undefined>;

const STEPS_BY_KEY: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity,
};

/** How many steps a key asks of a slider, by the WAI-ARIA pattern. Shortcuts are left to the browser. */
export const sliderSteps = (event: KeyboardEvent): number | undefined =>
  event.altKey || event.ctrlKey || event.metaKey ? undefined : STEPS_BY_KEY[event.key];

/**
 * Sets a slider's role and state as real attributes, which checkers and test tools see and ElementInternals'
 * are not. An attribute that the page has set is never touched.
 */
export class SliderAttributes {
  #host: HTMLElement;
  #written: Record<string, string | null> = {};

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Without `state`, the host is no slider. */
  write(state?: Attributes): void {
    const wanted: Attributes = state ? { role: 'slider', tabindex: 0, ...state } : {};
    for (const name in { ...this.#written, ...wanted }) {
      const present = this.#host.getAttribute(name);
      if (present !== null && present !== this.#written[name]) continue;
      const value = (this.#written[name] = (wanted[name] ?? false) === false ? null : `${wanted[name]}`);
      if (value === null) this.#host.removeAttribute(name);
      else if (value !== present) this.#host.setAttribute(name, value);
    }
  }
}
