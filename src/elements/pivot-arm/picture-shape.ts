import { ARM_WIDTH } from '../../artwork/shapes.js';
import { AddedStyles } from '../shared/added-styles.js';

/**
 * Gives an arm the proportions of its `src`. They have to be on the host for a `height` to decide its width, and only
 * a style sheet gets them there without touching the page's `style` attribute.
 */
export class PictureShape {
  #host: HTMLElement;
  #image?: HTMLImageElement;
  #styles?: AddedStyles;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  take(image: HTMLImageElement | undefined): void {
    const root = this.#host.shadowRoot!;
    if (image !== this.#image) {
      this.#image = image;
      this.#styles?.removeFrom(root);
      this.#styles = image && new AddedStyles(rulesFor(image));
    }
    // Each time, since the arm may have moved to another document.
    this.#styles?.addTo(root);
  }
}

function rulesFor({ naturalWidth, naturalHeight }: HTMLImageElement): string {
  // Some browsers report no size for an SVG that states none.
  const width = naturalWidth || ARM_WIDTH;
  const height = naturalHeight || width;
  const ratio = `${width} / ${height}`;
  return `
    :host { width: ${ARM_WIDTH}px; aspect-ratio: auto ${ratio}; }
    .sealed { aspect-ratio: ${ratio}; }
    .natural-width { --ratio: ${ratio}; --height: ${height}px; grid-template-columns: minmax(0, ${width}px); }`;
}
