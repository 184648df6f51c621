import type { ReactiveController, ReactiveElement } from 'lit';

/** Tells whether its host, or the link or button round it, is hovered or has the focus. */
export class HoverController implements ReactiveController {
  readonly #host: ReactiveElement;
  #listening?: AbortController;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  get isWanted(): boolean {
    return this.#host.matches(':hover, :focus-within, :is(a, button):is(:hover, :focus) *');
  }

  hostConnected(): void {
    const host = this.#host;
    this.#listening = new AbortController();
    // Not pointer events, which Firefox fires before `:hover` has changed.
    for (const target of [host, host.closest('a, button')])
      for (const type of ['mouseenter', 'mouseleave', 'focusin', 'focusout'])
        target?.addEventListener(type, () => host.requestUpdate(), { signal: this.#listening.signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }
}
