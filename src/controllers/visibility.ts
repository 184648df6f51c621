import type { ReactiveController, ReactiveElement } from 'lit';

// One observer and one listener serve the whole page, and go when the last element does.
const watched = new Map<Element, VisibilityController>();
let observer: IntersectionObserver | undefined;

const onTabChange = (): void => watched.forEach((controller) => controller.report());

/** Whether its host is near the viewport in a tab that is showing. */
export class VisibilityController implements ReactiveController {
  /** Undefined until the browser has said. */
  visible?: boolean;
  #intersects?: boolean;
  #host: ReactiveElement;
  #onChange: () => void;

  constructor(host: ReactiveElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  hostConnected(): void {
    if (!observer) {
      observer = new IntersectionObserver(
        (entries) => entries.forEach((entry) => watched.get(entry.target)?.report(entry.isIntersecting)),
        // Content that swings outside its host's box can show before the host does.
        { rootMargin: '150px' },
      );
      document.addEventListener('visibilitychange', onTabChange);
    }
    watched.set(this.#host, this);
    observer.observe(this.#host);
  }

  hostDisconnected(): void {
    this.visible = this.#intersects = undefined;
    watched.delete(this.#host);
    observer?.unobserve(this.#host);
    if (watched.size) return;
    observer?.disconnect();
    observer = undefined;
    document.removeEventListener('visibilitychange', onTabChange);
  }

  report(intersects = this.#intersects): void {
    this.#intersects = intersects;
    const visible = !document.hidden && intersects;
    if (visible === this.visible) return;
    this.visible = visible;
    this.#onChange();
  }
}
