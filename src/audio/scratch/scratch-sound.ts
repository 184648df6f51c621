import type { Playback } from '../playback/playback.js';
import { isLive, type Source } from '../records/track.js';
import type { Scratcher } from './scratcher.js';
import { sharedContext } from './shared-context.js';

/** What has been set up for one source. */
interface Session {
  readonly source: Source;
  /** Undefined if its code could not be loaded. */
  readonly scratcher: Promise<Scratcher | undefined>;
  /** What the last attempt found. */
  worked?: boolean;
}

async function openScratcher(source: Source, crossOrigin: string | null): Promise<Scratcher | undefined> {
  try {
    const [{ Scratcher }, { openDecoder }] = await Promise.all([
      import('./scratcher.js'),
      import('../reading/reader.js'),
    ]);
    return new Scratcher(openDecoder(source, crossOrigin), sharedContext.context);
  } catch {
    return undefined;
  }
}

/** Makes a hand on the record heard, where the samples can be had. It only listens to playback. */
export class ScratchSound {
  readonly #playback: Playback;
  #session?: Session;
  #hasContext = false;

  constructor(playback: Playback) {
    this.#playback = playback;
  }

  /** Until someone reaches for the record, this goes by where the track comes from. */
  get possible(): boolean {
    const { track, output } = this.#playback;
    if (!track || isLive(track) || output.broken || !output.can.beRead || !globalThis.AudioWorklet)
      return false;
    const worked = this.#session?.source === track.source ? this.#session.worked : undefined;
    const isOurs = [`${origin}/`, 'blob:', 'data:'].some((start) => track.source.src.startsWith(start));
    return worked ?? (isOurs || !!output.crossOrigin);
  }

  /** Call it inside a gesture, so that a later hand is heard on an iPhone. */
  unlock(): void {
    sharedContext.unlock();
  }

  /** Gets ready, because someone may be about to take hold. */
  prepare(): void {
    void this.#use((scratcher) => scratcher.prepare(this.#sourceTime));
  }

  begin(): void {
    const { paused, output } = this.#playback;
    const time = this.#sourceTime;
    // With the deck stopped the needle is up.
    const volume = paused || output.muted ? 0 : output.volume;
    this.closeIfStale();
    if (this.#hasContext || !this.#canRead) return;
    this.#hasContext = true;
    // Now, since the gesture will be over by the time that the scratcher has loaded.
    const running = sharedContext.acquire({ audible: volume > 0, sinkId: output.sinkId });
    void this.#use(async (scratcher) => (await scratcher.grab(time, volume)) && running);
  }

  followHand(): void {
    void this.#use((scratcher) => scratcher.moveTo(this.#sourceTime));
  }

  end(): void {
    if (!this.#hasContext) return;
    this.#hasContext = false;
    const faded = this.#session?.scratcher.then((scratcher) => scratcher?.release());
    void Promise.resolve(faded).then(() => sharedContext.release());
  }

  /** Frees the samples of a source that is no longer playing. */
  closeIfStale(): void {
    if (this.#session && this.#session.source !== this.#playback.track?.source) this.close();
  }

  close(): void {
    this.end();
    void this.#session?.scratcher.then((scratcher) => scratcher?.close());
    this.#session = undefined;
  }

  get #canRead(): boolean {
    const { track, output } = this.#playback;
    return Number.isFinite(track?.source.duration) && output.can.beRead && !!globalThis.AudioWorklet;
  }

  get #sourceTime(): number {
    return (this.#playback.track?.start ?? 0) + this.#playback.time;
  }

  /** `action` may say whether scratching works. */
  async #use(action: (scratcher: Scratcher) => Promise<boolean> | void): Promise<void> {
    const { track, output } = this.#playback;
    this.closeIfStale();
    if (!track || !this.#canRead) return;
    this.#session ??= { source: track.source, scratcher: openScratcher(track.source, output.crossOrigin) };
    const session = this.#session;
    const scratcher = await session.scratcher;
    const worked = scratcher ? await action(scratcher) : false;
    if (typeof worked === 'boolean') session.worked = worked;
  }
}
