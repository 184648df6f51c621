import { readerFile } from '../../../formats/lazy-files.js';
import type { Side } from '../../../tracks/side.js';
import { isLive } from '../../../tracks/track.js';
import type { Source } from '../../../formats/source.js';
import type { Outlet } from '../outlet.js';
import type { SoundHost } from '../sound-host.js';
import { soundsFile } from '../sounds-file.js';
import type { Scratcher } from './scratcher.js';

/** What has been set up for the needle's part of one side. */
interface Session {
  readonly side: Side;
  /** Once its code has loaded. */
  scratcher?: Scratcher;
}

/** Makes a hand on the record heard, where the samples can be had. */
export class ScratchSound {
  readonly #host: SoundHost;
  /** What the last attempt found. */
  readonly #worked = new WeakMap<Source, boolean>();
  #session?: Session;
  /** What is kept running for the hand. */
  #outlet?: Outlet;

  constructor(host: SoundHost) {
    this.#host = host;
  }

  /** Until someone reaches for the record, this goes by where the track comes from. */
  get possible(): boolean {
    const { track, engine } = this.#host.playback;
    if (!track || isLive(track) || engine.broken || !engine.can.beRead || !globalThis.AudioWorklet)
      return false;
    const isOurs = [`${origin}/`, 'blob:', 'data:'].some((start) => track.source.src.startsWith(start));
    return this.#worked.get(track.source) ?? (isOurs || !!engine.crossOrigin);
  }

  /** Gets ready, because someone may be about to take hold. */
  prepare(): void {
    void this.#use((scratcher) => scratcher.prepare());
  }

  begin(): void {
    const { playback, outlet } = this.#host;
    const { paused, engine } = playback;
    // With the player stopped the needle is up.
    const volume = paused || engine.muted ? 0 : engine.volume;
    if (this.#outlet || !this.#canRead) return;
    this.#outlet = outlet;
    // Now, since the gesture will be over by the time that the scratcher has loaded.
    const running = outlet.acquire({ audible: volume > 0, sinkId: engine.sinkId });
    void this.#use(
      async (scratcher) => (await (this.#outlet ? scratcher.grab(volume) : scratcher.prepare())) && running,
    );
  }

  /** `stamp` is the pointer event's. */
  followHand(stamp: number): void {
    this.#session?.scratcher?.followHand(stamp);
  }

  /** Ends the hold. The rates are the hand's as it lifted, and the motor's. */
  letGo(thrown: number, motorRate: number): void {
    const scratcher = this.#session?.scratcher;
    if (!scratcher) this.#host.playback.send({ type: 'release' });
    this.#releaseAfter(scratcher?.letGo(thrown, motorRate));
  }

  /** For a hold that has been ended in another way. */
  end(): void {
    this.#releaseAfter(this.#session?.scratcher?.drop());
  }

  /** Frees the samples once the needle is elsewhere, unless the hand took it there. */
  closeIfStale(): void {
    const { side, runningRate, held } = this.#host.playback;
    const isScratched = held && (this.#outlet !== undefined || runningRate !== 0);
    if (side !== this.#session?.side || !isScratched) this.close();
  }

  close(): void {
    this.end();
    this.#session?.scratcher?.close();
    this.#session = undefined;
  }

  get #canRead(): boolean {
    const { track, engine } = this.#host.playback;
    return Number.isFinite(track?.source.duration) && engine.can.beRead && !!globalThis.AudioWorklet;
  }

  #releaseAfter(silent: Promise<void> | undefined): void {
    const outlet = this.#outlet;
    this.#outlet = undefined;
    void Promise.resolve(silent).then(() => outlet?.release());
  }

  /** `action` says whether scratching works. */
  async #use(action: (scratcher: Scratcher) => Promise<boolean>): Promise<void> {
    const { side, track } = this.#host.playback;
    if (!side || !track || !this.#canRead) return;
    this.#session ??= { side };
    const session = this.#session;
    const files = await Promise.all([soundsFile.load(), readerFile.load()]).catch(() => undefined);
    if (session !== this.#session) return;
    if (files) {
      const [{ Scratcher }, { openDecoder }] = files;
      session.scratcher ??= new Scratcher(this.#host, (source, signal) =>
        openDecoder(source, { crossOrigin: this.#host.playback.engine.crossOrigin, signal }),
      );
    }
    const worked = session.scratcher ? await action(session.scratcher) : false;
    if (session === this.#session) this.#worked.set(track.source, worked);
  }
}
