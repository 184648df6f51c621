import { measureSource } from './measure.js';
import type { Side } from './side.js';
import { lacksTags, loadTags, type Reading } from './tags.js';
import type { Source } from './track.js';

/** A long album is drawn again at most this often while it is measured. */
const NEWS_EVERY_MS = 250;

/** A media element that is loading holds up the page's `load` event. */
function pageLoaded(): Promise<unknown> {
  if (document.readyState === 'complete') return Promise.resolve();
  return new Promise((resolve) => addEventListener('load', () => setTimeout(resolve), { once: true }));
}

export interface SurveyListener {
  onNews(): void;
  /** Nothing is left to find out. */
  onDone(): void;
}

/** Finds out the lengths of a side's sources behind playback, and the tags that matter: one at a time, and each once. */
export class Survey {
  readonly #listener: SurveyListener;
  readonly #tried = new WeakSet<Source>();
  #subject?: { side: Side; reading: Reading };
  #running?: AbortController;
  #measuring?: Source;

  constructor(listener: SurveyListener) {
    this.#listener = listener;
  }

  /** If it is under way, it goes on with this side. */
  start(side: Side, reading: Reading): void {
    this.#subject = { side, reading };
    if (this.#running) return;
    if (!this.#next()) return this.#listener.onDone();
    this.#running = new AbortController();
    void this.#run(this.#running.signal);
  }

  /** For a source that is to be played: a browser holds a request back while another for the same URL is open. */
  giveWayTo(source: Source | undefined): void {
    if (source === this.#measuring) this.stop();
  }

  stop(): void {
    this.#running?.abort();
    this.#running = undefined;
  }

  #lacksLength(source: Source): boolean {
    return !source.duration && !source.failure && !this.#tried.has(source);
  }

  /** A link's tags are read only when it plays, unless it may have chapters. */
  #lacksTags(source: Source): boolean {
    const { reading } = this.#subject!;
    return (!!source.file || reading.chapters) && source.duration < Infinity && lacksTags(source, reading);
  }

  #next(): Source | undefined {
    const { side } = this.#subject!;
    if (side.discarded) return undefined;
    return side.listed.find(({ source }) => this.#lacksLength(source) || this.#lacksTags(source))?.source;
  }

  async #study(source: Source, signal: AbortSignal): Promise<void> {
    const { side, reading } = this.#subject!;
    if (this.#lacksLength(source)) {
      const failure = await measureSource(source, { ...reading, signal });
      if (signal.aborted) return;
      if (side.options.skipsFailures) source.failure = failure;
      this.#tried.add(source);
    }
    if (!this.#lacksTags(source)) return;
    const hasCover = side.listed.some((track) => track.source !== source && track.source.tags?.cover);
    await loadTags(source, { ...reading, signal });
    // Only one shows, and a collection's would fill the memory.
    if (hasCover) delete source.tags?.cover;
  }

  async #run(signal: AbortSignal): Promise<void> {
    await pageLoaded();
    let toldAt = -Infinity;
    for (let source = this.#next(); source && !signal.aborted; source = this.#next()) {
      this.#measuring = source;
      await this.#study(source, signal);
      if (signal.aborted) return;
      if (this.#next() && performance.now() - toldAt < NEWS_EVERY_MS) continue;
      toldAt = performance.now();
      this.#listener.onNews();
    }
    if (signal.aborted) return;
    this.#running = undefined;
    this.#listener.onDone();
  }
}
