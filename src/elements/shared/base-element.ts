import { type CSSResult, LitElement, supportsAdoptingStyleSheets } from 'lit';
import { setOrRemove } from '../../dom/host-attributes.js';
import { takeEarlyProperties } from './early-properties.js';
import { sheetIn } from './sheets.js';
import { hasCustomStates, STATES_ATTRIBUTE } from './states.js';

/** What every element of the library has. */
export abstract class BaseElement extends LitElement {
  protected static defaultTag: string;

  /** Registers the element, unless the tag is already defined. */
  static define(tag: string = this.defaultTag): void {
    const registry = globalThis.customElements as CustomElementRegistry | undefined;
    if (!registry || registry.get(tag)) return;
    const constructor = this as unknown as CustomElementConstructor;
    // A class can have only one tag.
    registry.define(tag, tag === this.defaultTag ? constructor : class extends constructor {});
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, STATES_ATTRIBUTE];
  }

  #internals?: ElementInternals;
  #states?: Set<string>;

  constructor() {
    super();
    // Now, because Chromium refuses once the element is in a window that does not define its tag.
    if (hasCustomStates()) this.attachInternals();
  }

  /**
   * Gives the same each time, so that a subclass can have them too.
   * @internal
   */
  override attachInternals(): ElementInternals {
    this.#internals ??= super.attachInternals();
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

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (name !== STATES_ATTRIBUTE) super.attributeChangedCallback(name, old, text);
    // A morph has stripped it, or it has come from the element that this is a copy of.
    else if (!hasCustomStates()) queueMicrotask(() => this.#writeStates());
  }

  /** Lit has just taken the early settings, such as `src` and `min`, which a position or a value depends on. */
  protected override shouldUpdate(): boolean {
    if (!this.hasUpdated) takeEarlyProperties(this);
    return true;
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

  /**
   * Sets what `:state(name)` matches.
   * @internal
   */
  setState(name: string, on: boolean): void {
    if (on === !!this.#states?.has(name)) return;
    this.#states ??= new Set();
    const change = on ? 'add' : 'delete';
    this.#states[change](name);
    if (hasCustomStates()) this.attachInternals().states[change](name);
    else this.#writeStates();
  }

  #writeStates(): void {
    setOrRemove(this, STATES_ATTRIBUTE, [...(this.#states ?? [])].join(' ') || undefined);
  }
}
