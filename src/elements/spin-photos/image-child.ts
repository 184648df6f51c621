import type { ReactiveController, ReactiveElement } from 'lit';

/** Moves an image's pixels out of its box, and leaves its border, its background and its shadow. */
const NO_PIXELS = { objectPosition: '-100000px 0' };

/** The page's own `<img>`. Its pixels are hidden by an animation, which reaches into a `<picture>` and writes no attribute. */
export class ImageChild implements ReactiveController {
  image: HTMLImageElement | null = null;
  /** As of its last event, so that no other update can change the layout. */
  isBroken = false;
  readonly #host: ReactiveElement;
  #hiding?: Animation;
  #listening?: AbortController;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  readonly read = (): void => {
    const image = this.#host.querySelector('img');
    if (image !== this.image) this.hidePixels(false);
    this.image = image;
    this.isBroken = !!image?.currentSrc && image.complete && image.naturalWidth === 0;
    this.#host.requestUpdate();
  };

  hidePixels(hides: boolean): void {
    if (hides === !!this.#hiding) return;
    this.#hiding?.cancel();
    this.#hiding = hides ? this.image?.animate([NO_PIXELS, NO_PIXELS], { fill: 'forwards' }) : undefined;
  }

  /** As the page has set it. */
  get objectPosition(): string {
    const wasHidden = !!this.#hiding;
    this.hidePixels(false);
    const { objectPosition } = getComputedStyle(this.image!);
    this.hidePixels(wasHidden);
    return objectPosition;
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    for (const type of ['load', 'error'])
      this.#host.addEventListener(type, this.read, { signal, capture: true });
    this.read();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.hidePixels(false);
  }
}
