import { measureSource } from './measure.js';
import type { Side } from './side.js';
import type { Source } from './track.js';

/** A long album is drawn again at most this often while it is measured. */
const NEWS_EVERY_MS = 250;

/** A media element that is loading holds up the page's `load` event. */
function pageLoaded(): Promise<unknown> {
  if (document.readyState === 'complete') return Promise.resolve();
  return new Promise((resolve) => addEventListener('load', () => setTimeout(resolve), { once: true }));
}

/** Finds out the lengths of a side's tracks behind playback: one at a time, and each once. */
export class Survey {
  readonly #onNews: () => void;
  readonly #tried = new WeakSet<Source>();
  #side?: Side;
  #running?: AbortController;
  #measuring?: Source;

  constructor(onNews: () => void) {
    this.#onNews = onNews;
  }

  /** If it is under way, it goes on with this side. */
  start(side: Side, crossOrigin: string | null): void {
    this.#side = side;
    if (this.#running || !this.#next()) return;
    this.#running = new AbortController();
    void this.#run(crossOrigin, this.#running.signal);
  }

  /** For a source that is to be played: a browser holds a request back while another for the same URL is open. */
  giveWayTo(source: Source | undefined): void {
    if (source === this.#measuring) this.stop();
  }

  stop(): void {
    this.#running?.abort();
    this.#running = undefined;
  }

  #next(): Source | undefined {
    if (this.#side?.discarded) return undefined;
    return this.#side?.tracks.find(({ source }) => !source.duration && !this.#tried.has(source))?.source;
  }

  async #run(crossOrigin: string | null, signal: AbortSignal): Promise<void> {
    await pageLoaded();
    let toldAt = -Infinity;
    for (let source = this.#next(); source && !signal.aborted; source = this.#next()) {
      this.#measuring = source;
      await measureSource(source, crossOrigin, signal);
      if (signal.aborted) return;
      this.#tried.add(source);
      if (this.#next() && performance.now() - toldAt < NEWS_EVERY_MS) continue;
      toldAt = performance.now();
      this.#onNews();
    }
    if (!signal.aborted) this.#running = undefined;
  }
}
