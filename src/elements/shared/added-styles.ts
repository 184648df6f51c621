import { supportsAdoptingStyleSheets } from 'lit';
import { sheetIn } from './sheets.js';

type Root = Document | ShadowRoot;

const documentOf = (root: Root): Document => root.ownerDocument ?? root;

/** CSS that script adds to documents or shadow roots: as a constructed sheet, or before Safari 16.4 as a `<style>`. */
export class AddedStyles {
  readonly #css: string;
  readonly #elements = new WeakMap<Root, HTMLStyleElement>();

  constructor(css: string) {
    this.#css = css;
  }

  /** Does nothing if they are there already. */
  addTo(root: Root): void {
    if (!supportsAdoptingStyleSheets) return this.#addElementTo(root);
    const sheet = sheetIn(documentOf(root), this.#css);
    if (sheet && !root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
  }

  removeFrom(root: Root): void {
    const sheet = supportsAdoptingStyleSheets && sheetIn(documentOf(root), this.#css);
    if (sheet) root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
    else this.#elements.get(root)?.remove();
  }

  #addElementTo(root: Root): void {
    if (this.#elements.get(root)?.isConnected) return;
    const style = document.createElement('style');
    // As Lit does for the elements' own styles.
    style.nonce = (globalThis as { litNonce?: string }).litNonce ?? '';
    style.textContent = this.#css;
    this.#elements.set(root, style);
    ('head' in root ? root.head : root).append(style);
  }
}
