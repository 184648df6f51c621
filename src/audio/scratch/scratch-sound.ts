import { Lazy } from '../../controllers/lazy.js';
import type { Side } from '../records/side.js';
import { isLive, type Source } from '../records/track.js';
import type { Outlet } from '../sounds/outlet.js';
import type { Stage } from '../sounds/sounds.js';
import type { Scratcher } from './scratcher.js';

/** What has been set up for the needle's part of one side. */
interface Session {
  readonly side: Side;
  readonly scratcher: Lazy<Scratcher>;
}

async function openScratcher(stage: Stage): Promise<Scratcher> {
  const [{ Scratcher }, { openDecoder }] = await Promise.all([
    import('./scratcher.js'),
    import('../reading/reader.js'),
  ]);
  return new Scratcher(stage, (source, signal) =>
    openDecoder(source, { crossOrigin: stage.playback.output.crossOrigin, signal }),
  );
}

/** Makes a hand on the record heard, where the samples can be had. */
export class ScratchSound {
  readonly #stage: Stage;
  /** What the last attempt found. */
  readonly #worked = new WeakMap<Source, boolean>();
  #session?: Session;
  /** What is kept running for the hand. */
  #outlet?: Outlet;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Until someone reaches for the record, this goes by where the track comes from. */
  get possible(): boolean {
    const { track, output } = this.#stage.playback;
    if (!track || isLive(track) || output.broken || !output.can.beRead || !globalThis.AudioWorklet)
      return false;
    const isOurs = [`${origin}/`, 'blob:', 'data:'].some((start) => track.source.src.startsWith(start));
    return this.#worked.get(track.source) ?? (isOurs || !!output.crossOrigin);
  }

  /** Gets ready, because someone may be about to take hold. */
  prepare(): void {
    void this.#use((scratcher) => scratcher.prepare());
  }

  begin(): void {
    const { playback, outlet } = this.#stage;
    const { paused, output } = playback;
    // With the deck stopped the needle is up.
    const volume = paused || output.muted ? 0 : output.volume;
    if (this.#outlet || !this.#canRead) return;
    this.#outlet = outlet;
    // Now, since the gesture will be over by the time that the scratcher has loaded.
    const running = outlet.acquire({ audible: volume > 0, sinkId: output.sinkId });
    void this.#use(
      async (scratcher) => (await (this.#outlet ? scratcher.grab(volume) : scratcher.prepare())) && running,
    );
  }

  /** `stamp` is the pointer event's. */
  followHand(stamp: number): void {
    this.#session?.scratcher.value?.followHand(stamp);
  }

  /** Ends the hold. The rates are the hand's as it lifted, and the motor's. */
  letGo(thrown: number, motorRate: number): void {
    const scratcher = this.#session?.scratcher.value;
    if (!scratcher) this.#stage.playback.send({ type: 'release' });
    this.#releaseAfter(scratcher?.letGo(thrown, motorRate));
  }

  /** For a hold that has been ended in another way. */
  end(): void {
    this.#releaseAfter(this.#session?.scratcher.value?.drop());
  }

  /** Frees the samples once the needle is elsewhere, unless the hand took it there. */
  closeIfStale(): void {
    const { side, runningRate, held } = this.#stage.playback;
    const isScratched = held && (this.#outlet !== undefined || runningRate !== 0);
    if (side !== this.#session?.side || !isScratched) this.close();
  }

  close(): void {
    this.end();
    this.#session?.scratcher.use((scratcher) => scratcher.close());
    this.#session = undefined;
  }

  get #canRead(): boolean {
    const { track, output } = this.#stage.playback;
    return Number.isFinite(track?.source.duration) && output.can.beRead && !!globalThis.AudioWorklet;
  }

  #releaseAfter(silent: Promise<void> | undefined): void {
    const outlet = this.#outlet;
    this.#outlet = undefined;
    void Promise.resolve(silent).then(() => outlet?.release());
  }

  /** `action` says whether scratching works. */
  async #use(action: (scratcher: Scratcher) => Promise<boolean>): Promise<void> {
    const { side, track } = this.#stage.playback;
    if (!side || !track || !this.#canRead) return;
    this.#session ??= { side, scratcher: new Lazy(() => openScratcher(this.#stage)) };
    const session = this.#session;
    const scratcher = await session.scratcher.get();
    if (session !== this.#session) return;
    const worked = scratcher ? await action(scratcher) : false;
    if (session === this.#session) this.#worked.set(track.source, worked);
  }
}
