import type { ReactiveController, ReactiveElement } from 'lit';
import { isElement, measure } from './measure.js';
import { windowOf } from './own-window.js';

const MAY_HAVE_NO_SIZE = ':is(svg[viewBox], img):not([width], [height])';

const isText = (node: Node): boolean => node.nodeType === Node.TEXT_NODE;
const isContent = (node: Node): boolean => isElement(node) || (isText(node) && /\S/.test(node.nodeValue!));

/** What a page has put inside its host, as far as that decides the layout. */
export class SlottedContent implements ReactiveController {
  present = false;
  /** Whether it is only text, bare or in one `<span>`. */
  isPlainText = false;
  /** The content, if it is one picture and nothing else. */
  picture?: Element;
  #host: ReactiveElement;
  #findStrut: () => HTMLElement;
  #watching?: AbortController;

  /** The strut is what gives the host its natural width while it is not hidden. */
  constructor(host: ReactiveElement, findStrut: () => HTMLElement) {
    this.#host = host;
    this.#findStrut = findStrut;
    host.addController(this);
  }

  read(): void {
    const nodes = [...this.#host.childNodes].filter(isContent);
    const lone = nodes.length === 1 && isElement(nodes[0]) ? nodes[0] : undefined;
    const picture = lone?.matches('img, svg, picture, canvas, video') ? lone : undefined;
    this.present = nodes.length > 0;
    const isLoneSpan = lone?.localName === 'span' && !lone.firstElementChild && lone.textContent !== '';
    this.isPlainText = isLoneSpan || (this.present && nodes.every(isText));
    if (picture === this.picture) return;
    this.#stopWatching();
    this.picture = picture;
  }

  hostUpdated(): void {
    if (this.#watching) return;
    this.#findStrut().hidden = this.present;
    if (!this.#host.isConnected || !this.picture?.matches(MAY_HAVE_NO_SIZE)) return;
    this.#watch(this.picture);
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

  /** It may be hidden or still loading now. */
  #watch(picture: Element): void {
    this.#watching = new AbortController();
    const { signal } = this.#watching;
    const lookAgain = (): void => {
      if (!signal.aborted) this.#lendWidth();
    };
    const view = windowOf(picture);
    // A frame later, since a change of layout inside an observer is reported to the page as an error.
    const observer = new view.ResizeObserver(() => view.requestAnimationFrame(lookAgain));
    observer.observe(picture);
    picture.addEventListener('load', lookAgain, { signal });
    signal.addEventListener('abort', () => observer.disconnect());
  }

  #stopWatching(): void {
    this.#watching?.abort();
    this.#watching = undefined;
  }
}
