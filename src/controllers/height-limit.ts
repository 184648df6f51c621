import type { ReactiveController, ReactiveElement } from 'lit';

interface Options {
  /** What has to stay inside the host, if anything. */
  findDrawing(): HTMLElement | undefined;
  onChange(limited: boolean): void;
}

const watched = new Map<Element, Options>();
let observer: ResizeObserver | undefined;

function onResize({ target, contentRect }: ResizeObserverEntry): void {
  const options = watched.get(target);
  const drawing = options?.findDrawing();
  if (!options || !drawing) return;
  // A frame later, since a change of layout inside an observer is reported to the page as an error.
  if (!getComputedStyle(target).maxHeight.includes('%')) requestAnimationFrame(() => options.onChange(false));
  else if (drawing.offsetHeight > contentRect.height + 1) requestAnimationFrame(() => options.onChange(true));
}

/**
 * Tells when a percentage for `max-height` cuts its host short. WebKit narrows the host to match only under
 * `width: intrinsic`, which is wrong in tables and for positioned boxes, and so cannot be the rule. It idles in other engines.
 */
export class HeightLimitController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: Options;

  constructor(host: ReactiveElement, options: Options) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  hostConnected(): void {
    if (!CSS.supports('width', 'intrinsic')) return;
    observer ??= new ResizeObserver((entries) => entries.forEach(onResize));
    watched.set(this.#host, this.#options);
    observer.observe(this.#host);
  }

  hostDisconnected(): void {
    watched.delete(this.#host);
    observer?.unobserve(this.#host);
    if (watched.size) return;
    observer?.disconnect();
    observer = undefined;
  }
}
