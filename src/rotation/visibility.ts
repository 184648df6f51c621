import type { ReactiveController, ReactiveElement } from 'lit';
import { eachApart } from '../dom/each-apart.js';
import { selfAndAncestors } from '../dom/measure.js';
import { type OwnWindow, perWindow } from '../dom/own-window.js';
import { supports } from '../dom/supports.js';

/** So many are drawn without waiting to hear whether they show. It is about a screenful. */
const CROWD = 50;

/** WebKit, which alone knows this width, misplaces a horizontal box in vertical-rl text when it looks for what is in view. */
const mayBeMisplaced = (element: Element): boolean =>
  supports('(width: intrinsic)') &&
  selfAndAncestors(element).some((each) => getComputedStyle(each).writingMode === 'vertical-rl');

/** One observer and one listener serve a whole window, and go when the last element does. */
class Viewport {
  /** How many have arrived since the browser last said what is in view. */
  arrivals = 0;
  readonly #view: OwnWindow;
  readonly #watched = new Map<Element, VisibilityController>();
  #watching?: { observer: IntersectionObserver; listening: AbortController };

  constructor(view: OwnWindow) {
    this.#view = view;
  }

  add(element: Element, controller: VisibilityController): void {
    this.#watching ??= { observer: this.#createObserver(), listening: this.#listen() };
    this.#watched.set(element, controller);
    this.#watching.observer.observe(element);
  }

  remove(element: Element): void {
    this.#watched.delete(element);
    this.#watching?.observer.unobserve(element);
    if (this.#watched.size) return;
    this.#watching?.observer.disconnect();
    this.#watching?.listening.abort();
    this.#watching = undefined;
    this.arrivals = 0;
  }

  #createObserver(): IntersectionObserver {
    return new this.#view.IntersectionObserver(
      (entries) => {
        this.arrivals = 0;
        eachApart(entries, ({ target, isIntersecting }) =>
          this.#watched.get(target)?.report(isIntersecting || mayBeMisplaced(target)),
        );
      },
      // Content that swings outside its host's box can show before the host does.
      { rootMargin: '150px' },
    );
  }

  #listen(): AbortController {
    const listening = new AbortController();
    const { signal } = listening;
    const onTabChange = (): void => eachApart(this.#watched.values(), (controller) => controller.report());
    const onPrint = (): void => eachApart(this.#watched.values(), (controller) => controller.reveal());
    this.#view.document.addEventListener('visibilitychange', onTabChange, { signal });
    this.#view.addEventListener('beforeprint', onPrint, { signal });
    return listening;
  }
}

const viewportOf = perWindow((view) => new Viewport(view));

/** Whether its host is near the viewport in a tab that is showing. */
export class VisibilityController implements ReactiveController {
  /** Undefined until the browser has said. */
  visible?: boolean;
  /** Whether the host came late in a crowd and has never been in view, so that its artwork can wait. */
  postponed?: boolean;
  #intersects?: boolean;
  #viewport?: Viewport;
  #host: ReactiveElement;
  #watched: Element;
  #onChange: () => void;

  constructor(host: ReactiveElement, onChange: () => void) {
    this.#host = host;
    this.#watched = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  hostConnected(): void {
    const viewport = viewportOf(this.#host);
    if (this.postponed === undefined) {
      viewport.arrivals += 1;
      this.postponed = viewport.arrivals > CROWD;
    }
    viewport.add(this.#watched, this);
    this.#viewport = viewport;
  }

  hostDisconnected(): void {
    this.visible = undefined;
    this.#intersects = undefined;
    this.#viewport?.remove(this.#watched);
    this.#viewport = undefined;
  }

  /** For a host that is drawn somewhere other than in its own box. */
  watch(element: Element): void {
    if (element === this.#watched) return;
    this.#viewport?.add(element, this);
    this.#viewport?.remove(this.#watched);
    this.#watched = element;
  }

  report(intersects = this.#intersects): void {
    this.#intersects = intersects;
    const visible = !this.#host.ownerDocument.hidden && intersects;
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
