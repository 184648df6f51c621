// An element can be moved to another window, such as a frame or a Picture-in-Picture window. That one may be showing
// while the script's own is hidden, with no frames, no observers and slow timers.

export type OwnWindow = Window & typeof globalThis;

/** A document that has none, such as a template's, gets the script's. */
export const windowOf = (node: Node): OwnWindow => node.ownerDocument?.defaultView ?? window;

/** Gives what all the elements in one window share, which is made on first use. */
export function perWindow<Shared>(create: (view: OwnWindow) => Shared): (node: Node) => Shared {
  const made = new WeakMap<Document, Shared>();
  return (node) => {
    const view = windowOf(node);
    // By its document, since a frame keeps its window when it loads another page.
    if (!made.has(view.document)) made.set(view.document, create(view));
    return made.get(view.document)!;
  };
}

/** One timeout at a time, in an element's window. It is set in the script's window too, since the other may close. */
export class Timer {
  readonly #element: Element;
  #timeouts: { view: OwnWindow; id: number }[] = [];

  constructor(element: Element) {
    this.#element = element;
  }

  get isRunning(): boolean {
    return this.#timeouts.length > 0;
  }

  start(ms: number, onTime: () => void): void {
    this.stop();
    const ring = (): void => {
      this.stop();
      onTime();
    };
    const views = new Set([windowOf(this.#element), window]);
    this.#timeouts = [...views].map((view) => ({ view, id: view.setTimeout(ring, ms) }));
  }

  stop(): void {
    for (const { view, id } of this.#timeouts.splice(0)) view.clearTimeout(id);
  }
}
