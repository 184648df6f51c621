import type { ReactiveElement } from 'lit';
import type { Size } from '../math/geometry.js';

const UNSTATED_WIDTH = 60;

export const pictureError = (url: string): ErrorEvent =>
  new ErrorEvent('error', { message: `Could not load the picture ${url}` });

/** Loads a picture for its host. The last one stays until the next is there; one that fails fires `error`. */
export class PictureLoader {
  /** The picture, once it can be shown. */
  image?: HTMLImageElement;
  #host: ReactiveElement;
  #url = '';
  #loading?: AbortController;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  /** Whether `image` is about to be replaced. */
  get isLoading(): boolean {
    return this.#loading?.signal.aborted === false;
  }

  /** Of `image`, which has to be there. Some browsers report none for an SVG that states none. */
  get size(): Size {
    const width = this.image!.naturalWidth || UNSTATED_WIDTH;
    return { width, height: this.image!.naturalHeight || width };
  }

  load(url: string): void {
    if (url === this.#url) return;
    this.#url = url;
    this.#loading?.abort();
    if (!url) {
      this.image = undefined;
      return;
    }
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    const image = new Image();
    image.alt = '';
    image.draggable = false;
    image.addEventListener('load', () => this.#show(image), { signal });
    image.addEventListener('error', () => this.#fail(url), { signal });
    image.src = url;
    // One that the page has already shows in this same update, as in an `<img>`.
    if (!image.complete || !image.naturalWidth) return;
    this.#loading.abort();
    this.image = image;
  }

  #show(image: HTMLImageElement | undefined): void {
    this.#loading?.abort();
    this.image = image;
    this.#host.requestUpdate();
  }

  #fail(url: string): void {
    this.#show(undefined);
    this.#host.dispatchEvent(pictureError(url));
  }
}
