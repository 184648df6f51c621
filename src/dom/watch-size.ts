import type { Size } from '../math/geometry.js';
import { eachApart } from './each-apart.js';
import { finestBox, measure, pixelRatio } from './measure.js';
import { type OwnWindow, perWindow } from './own-window.js';

/** A box in CSS pixels, and how many of the screen's each covers. */
export interface DrawnSize extends Size {
  ratio: number;
}

type Listener = (size: DrawnSize) => void;

export function drawnSizeOf(element: Element): DrawnSize {
  const { width, height } = measure(element);
  return { width, height, ratio: pixelRatio(element) };
}

/** One observer serves a whole window. It measures every element before it tells any, so they need one layout in all. */
class Sizes {
  readonly #view: OwnWindow;
  readonly #listeners = new Map<Element, Set<Listener>>();
  readonly #observer: ResizeObserver;
  #ratioQuery?: MediaQueryList;

  constructor(view: OwnWindow) {
    this.#view = view;
    this.#observer = new view.ResizeObserver((entries) => this.#tell(entries.map(({ target }) => target)));
  }

  add(element: Element, listener: Listener): void {
    if (this.#listeners.size === 0) this.#watchRatio();
    this.#listeners.set(element, (this.#listeners.get(element) ?? new Set<Listener>()).add(listener));
    // Afresh, so that a second listener hears the size too.
    this.#observer.unobserve(element);
    this.#observer.observe(element, finestBox());
  }

  remove(element: Element, listener: Listener): void {
    const listeners = this.#listeners.get(element);
    if (!listeners?.delete(listener) || listeners.size > 0) return;
    this.#listeners.delete(element);
    this.#observer.unobserve(element);
    if (this.#listeners.size > 0) return;
    this.#observer.disconnect();
    this.#ratioQuery!.onchange = null;
  }

  #watchRatio(): void {
    const query = this.#view.matchMedia(`(resolution:${this.#view.devicePixelRatio}dppx)`);
    query.onchange = () => {
      query.onchange = null;
      this.#watchRatio();
      this.#tell([...this.#listeners.keys()]);
    };
    this.#ratioQuery = query;
  }

  #tell(elements: Element[]): void {
    const measured = elements.map((element) => ({ element, size: drawnSizeOf(element) }));
    eachApart(measured, ({ element, size }) =>
      this.#listeners.get(element)?.forEach((listener) => listener(size)),
    );
  }
}

const sizesAt = perWindow((view) => new Sizes(view));

/** Calls back before the next paint, and when the size or the pixel ratio changes, until the returned function is called. */
export function watchSize(element: Element, listener: Listener): () => void {
  const sizes = sizesAt(element);
  sizes.add(element, listener);
  return () => sizes.remove(element, listener);
}
