import type { ReactiveController, ReactiveElement } from 'lit';

/** Leaves an image its border and its shadow. It may be painted over the canvas, so that takes on its background. */
const SEE_THROUGH = {
  objectPosition: '-100000px 0',
  backgroundColor: 'transparent',
  backgroundImage: 'none',
  pointerEvents: 'none',
};
/** A broken one's icon and text cannot be moved away. */
const HIDDEN = { visibility: 'hidden' };

type Looks = Pick<CSSStyleDeclaration, 'background' | 'borderRadius' | 'objectFit' | 'objectPosition'>;

/** The page's own `<img>`. Its pixels are hidden by an animation, which reaches into a `<picture>` and writes no attribute. */
export class ImageChild implements ReactiveController {
  image: HTMLImageElement | null = null;
  /** These two are as of its last event, so that no other update can change the layout. */
  isBroken = false;
  hasSize = false;
  readonly #host: ReactiveElement;
  #hiding?: Animation;
  #listening?: AbortController;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  readonly read = (): void => {
    const image = this.#host.querySelector('img');
    this.hidePixels(false);
    this.image = image;
    this.isBroken = !!image?.currentSrc && image.complete && image.naturalWidth === 0;
    this.hasSize = !!image && (!this.isBroken || image.matches(':not(picture) > [width][height]'));
    this.#host.requestUpdate();
  };

  hidePixels(hides: boolean): void {
    if (hides === !!this.#hiding) return;
    const styles = this.isBroken ? HIDDEN : SEE_THROUGH;
    this.#hiding?.cancel();
    this.#hiding = hides ? this.image?.animate([styles, styles], { fill: 'forwards' }) : undefined;
  }

  /** As the page has set them. */
  get looks(): Looks {
    const wasHidden = !!this.#hiding;
    this.hidePixels(false);
    const { background, borderRadius, objectFit, objectPosition } = getComputedStyle(this.image!);
    this.hidePixels(wasHidden);
    return { background, borderRadius, objectFit, objectPosition };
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
