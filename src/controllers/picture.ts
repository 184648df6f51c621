import type { ReactiveElement } from 'lit';

/** Loads a picture for its host. The last one stays until the next is there; one that fails fires `error`. */
export class PictureLoader {
  /** The picture, once it can be shown. */
  image?: HTMLImageElement;
  #host: ReactiveElement;
  #url = '';
  #loading?: HTMLImageElement;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  load(url: string): void {
    if (url === this.#url) return;
    this.#url = url;
    if (!url) return void (this.image = this.#loading = undefined);
    const image = (this.#loading = new Image());
    image.alt = '';
    image.draggable = false;
    image.onload = image.onerror = (event) => {
      const { type } = event as Event;
      image.onload = image.onerror = null;
      if (image !== this.#loading) return;
      this.image = type === 'load' ? image : undefined;
      this.#host.requestUpdate();
      if (!this.image)
        this.#host.dispatchEvent(new ErrorEvent(type, { message: `Could not load the picture ${url}` }));
    };
    image.src = url;
  }
}
