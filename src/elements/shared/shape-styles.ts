import { AddedStyles } from './added-styles.js';

/**
 * Gives an element the proportions of its `src`. They have to be on the host for a `height` to decide its width, and only
 * a style sheet gets them there without touching the page's `style` attribute.
 */
export class ShapeStyles {
  readonly #host: HTMLElement;
  #css?: string;
  #styles?: AddedStyles;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Call it at each update, since the element may have moved to another document. */
  take(css: string | undefined): void {
    const root = this.#host.shadowRoot!;
    if (css !== this.#css) {
      this.#css = css;
      this.#styles?.removeFrom(root);
      this.#styles = css ? new AddedStyles(css) : undefined;
    }
    this.#styles?.addTo(root);
  }
}

/** For something of this natural size. */
export function shapeRules(width: number, height: number): string {
  const ratio = `${width} / ${height}`;
  return `
    :host { aspect-ratio: auto ${ratio}; }
    .sealed { aspect-ratio: ${ratio}; }
    .natural-width { --ratio: ${ratio}; --height: ${height}px; grid-template-columns: minmax(0, ${width}px); }`;
}
