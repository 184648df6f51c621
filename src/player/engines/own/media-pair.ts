import type { Source } from '../../formats/source.js';
import type { EngineReport, EngineSettings } from '../engine.js';
import { MediaEngine } from '../media/media-engine.js';
import { canLoadAhead, isSafeToUnload, needsGestureOnElement } from '../quirks.js';

/** The media element that plays, and a spare that loads the next track before it is needed. */
export class MediaPair {
  current: MediaEngine;
  readonly #holder: Element;
  readonly #report: (report: EngineReport) => void;
  /** By what they set, for a spare that is made later. */
  readonly #setUps = new Map<string, (engine: MediaEngine) => unknown>();
  #spare?: MediaEngine;
  #preloaded?: Source;
  #settings?: EngineSettings;

  constructor(holder: Element, report: (report: EngineReport) => void) {
    this.#holder = holder;
    this.#report = report;
    this.current = this.#create();
  }

  /** Does something to both. */
  set(what: string, setUp: (engine: MediaEngine) => unknown): void {
    this.#setUps.set(what, setUp);
    setUp(this.current);
    if (this.#spare) setUp(this.#spare);
  }

  configure(settings: EngineSettings): void {
    this.#settings = settings;
    this.current.configure(settings);
  }

  preload(source: Source): void {
    if (source === this.#preloaded || !canLoadAhead()) return;
    this.#preloaded = source;
    this.#spare ??= this.#create();
    this.#spare.configure({ ...this.#settings!, preload: 'auto' });
    this.#spare.load(source);
  }

  /** Returns whether it had been preloaded, and so has fired its events unheard. */
  load(source: Source | undefined): boolean {
    const spare = this.#spare;
    const isPreloaded = !!source && source === this.#preloaded && !spare!.broken && spare!.duration > 0;
    this.#preloaded = undefined;
    if (!isPreloaded) {
      if (spare?.source) spare.load(undefined);
      this.current.load(source);
      return false;
    }
    this.current.stop('at-once');
    [this.current, this.#spare] = [spare!, this.current];
    this.current.configure({ ...this.#settings!, preload: 'auto' });
    return true;
  }

  /** For while the worklet plays. It may take another call. */
  empty(): void {
    if (!this.current.empty && isSafeToUnload(this.current.media)) this.load(undefined);
  }

  /** Call it inside a gesture, for a spare that will be started without one. */
  unlockSpare(): void {
    if (!needsGestureOnElement() || this.#preloaded) return;
    this.#spare ??= this.#create();
    this.#spare.unlock();
  }

  dispose(): void {
    this.current.dispose();
    this.#spare?.dispose();
  }

  #create(): MediaEngine {
    const engine = new MediaEngine();
    engine.listen((report) => engine === this.current && this.#report(report));
    for (const setUp of this.#setUps.values()) setUp(engine);
    this.#holder.append(engine.media);
    return engine;
  }
}
