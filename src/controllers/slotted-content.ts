import type { ReactiveController, ReactiveElement } from 'lit';
import { measure } from '../renderers/measure.js';

const MAY_HAVE_NO_SIZE = ':is(svg[viewBox], img):not([width], [height])';

const isContent = (node: Node): boolean =>
  node instanceof Element || (node instanceof Text && /\S/.test(node.data));

/** What a page has put inside its host, as far as that decides the layout. */
export class SlottedContent implements ReactiveController {
  present = false;
  /** The content, if it is one picture and nothing else. */
  picture?: Element;
  #host: ReactiveElement;
  #findStrut: () => HTMLElement;
  #observer?: ResizeObserver;

  /** The strut is what gives the host its natural width while it is not hidden. */
  constructor(host: ReactiveElement, findStrut: () => HTMLElement) {
    this.#host = host;
    this.#findStrut = findStrut;
    host.addController(this);
  }

  read(): void {
    const nodes = [...this.#host.childNodes].filter(isContent);
    const [first] = nodes;
    const isLonePicture =
      nodes.length === 1 && first instanceof Element && first.matches('img, svg, picture, canvas, video');
    const picture = isLonePicture ? first : undefined;
    this.present = nodes.length > 0;
    if (picture === this.picture) return;
    this.#stopWatching();
    this.picture = picture;
  }

  hostUpdated(): void {
    if (this.#observer) return;
    this.#findStrut().hidden = this.present;
    if (!this.#host.isConnected || !this.picture?.matches(MAY_HAVE_NO_SIZE)) return;
    // It may be hidden or still loading now.
    this.#observer = new ResizeObserver(() => this.#lendWidth());
    this.#observer.observe(this.picture);
    this.#lendWidth();
  }

  hostDisconnected(): void {
    this.#stopWatching();
  }

  /** An SVG with only a `viewBox` takes the host's natural width. Only layout can tell whether CSS has sized it. */
  #lendWidth(): void {
    const strut = this.#findStrut();
    strut.hidden = true;
    strut.hidden = measure(this.picture!).width > 0;
  }

  #stopWatching(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }
}
