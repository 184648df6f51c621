import type { Track } from '../record.js';
import type { Transport } from '../transport.js';
import type { Scratcher } from './scratcher.js';

/** A hand on the record: it always seeks, and is heard where the samples can be had. */
export class Hand {
  #transport: Transport;
  #track?: Track;
  #scratcher?: Promise<Scratcher | undefined>;
  /** What the last attempt on this track found. */
  #worked?: boolean;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** Until someone reaches for the record, this goes by where the track comes from. */
  get canScratch(): boolean {
    const { track, media } = this.#transport;
    if (!track || this.#transport.live || media.error || !globalThis.AudioWorklet) return false;
    const readable =
      !!media.crossOrigin || [`${origin}/`, 'blob:', 'data:'].some((start) => track.src.startsWith(start));
    return (track === this.#track ? this.#worked : undefined) ?? readable;
  }

  /** Gets ready, because someone may be about to take hold. */
  reach(): void {
    this.#use((scratcher) => scratcher.prepare(this.#transport.currentTime));
  }

  grab(): void {
    const transport = this.#transport;
    const { currentTime, paused, media, volume } = transport;
    transport.hold();
    // With the deck stopped the needle is up.
    this.#use((scratcher) => scratcher.grab(currentTime, paused || media.muted ? 0 : volume));
  }

  moveBy(seconds: number): void {
    this.#transport.currentTime += seconds;
    this.#use((scratcher) => scratcher.moveTo(this.#transport.currentTime));
  }

  release(): void {
    this.#transport.letGo();
    void this.#scratcher?.then((scratcher) => scratcher?.release());
  }

  close(): void {
    void this.#scratcher?.then((scratcher) => scratcher?.close());
    this.#scratcher = this.#track = this.#worked = undefined;
  }

  #use(action: (scratcher: Scratcher) => Promise<boolean> | void): void {
    const { track, media } = this.#transport;
    if (track !== this.#track) this.close();
    if (!track || !isFinite(track.duration)) return;
    this.#track = track;
    this.#scratcher ??= Promise.all([import('./scratcher.js'), import('../reader.js')])
      .then(([{ Scratcher }, { openDecoder }]) => new Scratcher(openDecoder(track, media.crossOrigin)))
      .catch(() => undefined);
    void this.#scratcher.then(async (scratcher) => {
      const worked = scratcher ? await action(scratcher) : false;
      if (track === this.#track) this.#worked = worked ?? this.#worked;
    });
  }
}
