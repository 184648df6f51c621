import { type CSSResult, LitElement, supportsAdoptingStyleSheets } from 'lit';
import { sheetIn } from './sheets.js';
import { hasCustomStates, STATES_ATTRIBUTE } from './states.js';

/** What every element of the library has. */
export abstract class BaseElement extends LitElement {
  protected static defaultTag: string;

  /** Registers the element. A tag that is taken is left alone, so loading the library twice is safe. */
  static define(tag: string = this.defaultTag): void {
    const registry = globalThis.customElements as CustomElementRegistry | undefined;
    if (!registry || registry.get(tag)) return;
    const constructor = this as unknown as CustomElementConstructor;
    // A class can have only one tag.
    registry.define(tag, tag === this.defaultTag ? constructor : class extends constructor {});
  }

  #internals?: ElementInternals;
  #states?: Set<string>;

  protected get internals(): ElementInternals {
    this.#internals ??= this.attachInternals();
    return this.#internals;
  }

  /**
   * Moved to another document, such as a frame's, a shadow root loses its sheets.
   * @internal
   */
  adoptedCallback(): void {
    const root = this.shadowRoot;
    if (!root?.adoptedStyleSheets) return;
    root.adoptedStyleSheets = this.#sheets;
    this.requestUpdate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.ownerDocument === document || !supportsAdoptingStyleSheets) return super.createRenderRoot();
    const root = this.attachShadow({ mode: 'open' });
    this.adoptedCallback();
    return root;
  }

  get #sheets(): CSSStyleSheet[] {
    const styles = (this.constructor as typeof LitElement).elementStyles as CSSResult[];
    return styles.flatMap(({ cssText }) => sheetIn(this.ownerDocument, cssText) ?? []);
  }

  /** The first element in the shadow root that matches. */
  protected find<Found extends Element = HTMLElement>(selector: string): Found {
    return this.renderRoot.querySelector(selector)!;
  }

  /** Sets what `:state(name)` matches. */
  protected setState(name: string, on: boolean): void {
    if (!hasCustomStates()) this.#listState(name, on);
    else if (on) this.internals.states.add(name);
    else this.#internals?.states.delete(name);
  }

  #listState(name: string, on: boolean): void {
    this.#states ??= new Set();
    if (on) this.#states.add(name);
    else this.#states.delete(name);
    const list = [...this.#states].join(' ');
    if (list === '') this.removeAttribute(STATES_ATTRIBUTE);
    else if (list !== this.getAttribute(STATES_ATTRIBUTE)) this.setAttribute(STATES_ATTRIBUTE, list);
  }
}
