import type { ReactiveController, ReactiveElement } from 'lit';
import { perWindow, windowOf } from './own-window.js';
import { supports } from './supports.js';

interface Options {
  /** What has to stay inside the host, if anything. */
  findDrawing(): HTMLElement | undefined;
  onChange(limited: boolean): void;
}

/** One observer serves a whole window. */
const sizesAt = perWindow((view) => {
  const watched = new Map<Element, HeightLimitController>();
  const observer = new view.ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) watched.get(target)?.onResize(contentRect.height);
  });
  return { watched, observer };
});

/**
 * Tells when a percentage for `max-height` cuts its host short. WebKit narrows the host to match only under
 * `width: intrinsic`, which is wrong in tables and for positioned boxes, and so cannot be the rule. It idles in other engines.
 */
export class HeightLimitController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: Options;
  #sizes?: ReturnType<typeof sizesAt>;
  #limited = false;

  constructor(host: ReactiveElement, options: Options) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  hostConnected(): void {
    if (!supports('(width: intrinsic)')) return;
    this.#sizes = sizesAt(this.#host);
    this.#sizes.watched.set(this.#host, this);
    this.#sizes.observer.observe(this.#host);
  }

  onResize(room: number): void {
    const drawing = this.#options.findDrawing();
    const hasLimit = getComputedStyle(this.#host).maxHeight.includes('%');
    const limited = !!drawing && hasLimit && (this.#limited || drawing.offsetHeight > room + 1);
    if (limited === this.#limited) return;
    this.#limited = limited;
    // A frame later, since a change of layout inside an observer is reported to the page as an error.
    windowOf(this.#host).requestAnimationFrame(() => this.#options.onChange(limited));
  }

  hostDisconnected(): void {
    if (!this.#sizes) return;
    const { watched, observer } = this.#sizes;
    watched.delete(this.#host);
    if (watched.size) observer.unobserve(this.#host);
    else observer.disconnect();
    this.#sizes = undefined;
  }
}
