import { supportsAdoptingStyleSheets } from 'lit';

type Root = Document | ShadowRoot;

/** CSS that script adds to documents or shadow roots: as a constructed sheet, or before Safari 16.4 as a `<style>`. */
export class AddedStyles {
  readonly #css: string;
  #sheet?: CSSStyleSheet;
  readonly #elements = new WeakMap<Root, HTMLStyleElement>();

  constructor(css: string) {
    this.#css = css;
    if (!supportsAdoptingStyleSheets) return;
    this.#sheet = new CSSStyleSheet();
    this.#sheet.replaceSync(css);
  }

  /** Does nothing if they are there already. */
  addTo(root: Root): void {
    if (!this.#sheet) this.#addElementTo(root);
    else if (!root.adoptedStyleSheets.includes(this.#sheet)) root.adoptedStyleSheets.push(this.#sheet);
  }

  removeFrom(root: Root): void {
    if (this.#sheet) root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== this.#sheet);
    else this.#elements.get(root)?.remove();
  }

  #addElementTo(root: Root): void {
    if (this.#elements.get(root)?.isConnected) return;
    const style = document.createElement('style');
    // As Lit does for the elements' own styles.
    style.nonce = (globalThis as { litNonce?: string }).litNonce ?? '';
    style.textContent = this.#css;
    this.#elements.set(root, style);
    (root instanceof Document ? root.head : root).append(style);
  }
}
