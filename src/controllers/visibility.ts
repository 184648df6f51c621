import type { ReactiveController, ReactiveElement } from 'lit';
import { selfAndAncestors } from '../renderers/measure.js';

// One observer and one listener serve the whole page, and go when the last element does.
const watched = new Map<Element, VisibilityController>();
let observer: IntersectionObserver | undefined;
/** How many have arrived since the browser last said what is in view. */
let arrivals = 0;
/** So many are drawn without waiting to hear whether they show. It is about a screenful. */
const CROWD = 50;

const onTabChange = (): void => watched.forEach((controller) => controller.report());
const onPrint = (): void => watched.forEach((controller) => controller.reveal());

/** WebKit, which alone knows this width, misplaces a horizontal box in vertical-rl text when it looks for what is in view. */
const mayBeMisplaced = (element: Element): boolean =>
  CSS.supports('width', 'intrinsic') &&
  selfAndAncestors(element).some((each) => getComputedStyle(each).writingMode === 'vertical-rl');

/** Whether its host is near the viewport in a tab that is showing. */
export class VisibilityController implements ReactiveController {
  /** Undefined until the browser has said. */
  visible?: boolean;
  /** Whether the host came late in a crowd and has never been in view, so that its artwork can wait. */
  postponed?: boolean;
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
        (entries) => {
          arrivals = 0;
          for (const { target, isIntersecting } of entries)
            watched.get(target)?.report(isIntersecting || mayBeMisplaced(target));
        },
        // Content that swings outside its host's box can show before the host does.
        { rootMargin: '150px' },
      );
      document.addEventListener('visibilitychange', onTabChange);
      addEventListener('beforeprint', onPrint);
    }
    if (this.postponed === undefined) {
      arrivals += 1;
      this.postponed = arrivals > CROWD;
    }
    watched.set(this.#host, this);
    observer.observe(this.#host);
  }

  hostDisconnected(): void {
    this.visible = undefined;
    this.#intersects = undefined;
    watched.delete(this.#host);
    observer?.unobserve(this.#host);
    if (watched.size) return;
    observer?.disconnect();
    observer = undefined;
    arrivals = 0;
    removeEventListener('beforeprint', onPrint);
    document.removeEventListener('visibilitychange', onTabChange);
  }

  report(intersects = this.#intersects): void {
    this.#intersects = intersects;
    const visible = !document.hidden && intersects;
    if (visible === this.visible) return;
    this.visible = visible;
    if (visible && this.postponed) this.reveal();
    else this.#onChange();
  }

  /** Has a postponed host draw itself. */
  reveal(): void {
    if (!this.postponed) return;
    this.postponed = false;
    this.#host.requestUpdate();
    // At once, since `print()` does not wait for promises.
    (this.#host as unknown as { performUpdate(): void }).performUpdate();
  }
}
