import type { Side } from './side.js';
import { lacksTags, loadTags, wantsAllArtists } from './load-tags.js';
import type { ReadOptions } from './read-options.js';
import { isSameImage } from './covers.js';
import { type Source, waitsForPlay } from '../formats/source.js';

/** A long album is drawn again at most this often while it is measured. */
const NEWS_EVERY_MS = 250;
/** The covers of a longer record would fill the memory, so each is read again as its track plays. */
const MOST_COVERS_KEPT = 100;

export interface SourceQueueListener {
  /** Nothing is measured before this resolves. */
  mayBegin(): Promise<unknown>;
  onNews(): void;
  /** Nothing is left to find out. */
  onDone(): void;
}

/** Finds out the lengths of a side's sources behind playback, and the tags that matter: one at a time, and each once. */
export class SourceQueue {
  readonly #listener: SourceQueueListener;
  readonly #tried = new WeakSet<Source>();
  #subject?: { side: Side; options: ReadOptions };
  #running?: AbortController;
  #measuring?: Source;
  #playing?: Source;

  constructor(listener: SourceQueueListener) {
    this.#listener = listener;
  }

  /** If it is under way, it goes on with this side. */
  start(side: Side, options: ReadOptions): void {
    this.#subject = { side, options };
    if (this.#running) return;
    if (!this.#next()) return this.#listener.onDone();
    this.#running = new AbortController();
    void this.#run(this.#running.signal);
  }

  /** For a source that is to be played: a browser holds a request back while another for the same URL is open. */
  giveWayTo(source: Source | undefined): void {
    this.#playing = source;
    if (source === this.#measuring) this.stop();
  }

  stop(): void {
    this.#running?.abort();
    this.#running = undefined;
  }

  #lacksLength(source: Source): boolean {
    return !source.duration && !source.failure && !waitsForPlay(source) && !this.#tried.has(source);
  }

  /** A link's tags are read only when it plays, unless it may have chapters or an artist of its own. */
  #lacksTags(source: Source): boolean {
    const { side, options } = this.#subject!;
    const isWanted = !!source.file || options.chapters || wantsAllArtists(side, options);
    return isWanted && source.duration < Infinity && lacksTags(source, options);
  }

  #next(): Source | undefined {
    const { side } = this.#subject!;
    if (side.discarded) return undefined;
    return side.listed.find(({ source }) => this.#lacksLength(source) || this.#lacksTags(source))?.source;
  }

  async #findOut(source: Source, signal: AbortSignal): Promise<void> {
    const { side, options } = this.#subject!;
    if (this.#lacksLength(source)) {
      const failure = await options.probe.measure(source, { ...options, signal });
      if (signal.aborted) return;
      if (side.options.skipsFailures) source.failure = failure;
      this.#tried.add(source);
    }
    if (!this.#lacksTags(source)) return;
    await loadTags(source, { ...options, signal });
    if (source !== this.#playing) this.#spareMemory(source, side);
  }

  #spareMemory({ tags }: Source, { listed }: Side): void {
    if (!tags?.cover) return;
    const same = listed
      .map(({ source }) => source.tags?.cover)
      .find((cover) => cover !== tags.cover && isSameImage(cover, tags.cover));
    if (same) tags.cover = same;
    else if (listed.length > MOST_COVERS_KEPT)
      Object.assign(tags, { cover: undefined, isCoverDropped: true });
  }

  async #run(signal: AbortSignal): Promise<void> {
    await this.#listener.mayBegin();
    let toldAt = -Infinity;
    for (let source = this.#next(); source && !signal.aborted; source = this.#next()) {
      this.#measuring = source;
      await this.#findOut(source, signal);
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
