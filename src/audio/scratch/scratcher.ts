// A lazy part: the sound of a record under the hand.
import type { Decoder } from '../reading/reader.js';
import { withTimeout } from '../with-timeout.js';
import { discard } from './discard.js';
import { addScratchWorklet, Voice } from './voice.js';
import type { SampleWindow } from './worklet.js';

/** A window reaches this far each way, and is replaced when the needle nears its edge. */
const REACH_SECONDS = 3;
/** A context that is not allowed to start never says so. */
const RESUME_TIMEOUT_MS = 1500;

/** Scratches one track. Each promise says whether that is possible; none rejects. */
export class Scratcher {
  #decoder: Decoder;
  #context = new AudioContext({ latencyHint: 'interactive' });
  #worklet = addScratchWorklet(this.#context).then(
    () => true,
    () => false,
  );
  #window?: SampleWindow;
  #centre = NaN;
  #decoded = Promise.resolve(true);
  #voice?: Voice;
  /** Where the hand took hold, while it holds. */
  #origin?: number;

  constructor(decoder: Decoder) {
    this.#decoder = decoder;
    void this.#worklet.then(() => this.#rest());
  }

  /** Decodes round `time`, unless that is done. */
  async prepare(time: number): Promise<boolean> {
    const isCovered = Math.abs(time - this.#centre) < REACH_SECONDS * 0.7;
    if (!isCovered) {
      this.#centre = time;
      // In turn, and only the latest, so that a fast hand cannot pile up decoders.
      this.#decoded = this.#decoded.then((ok) => (time === this.#centre ? this.#decode(time) : ok));
    }
    return (await this.#decoded) && this.#worklet;
  }

  async grab(time: number, volume: number): Promise<boolean> {
    this.#origin = time;
    const resumed = withTimeout(
      this.#context.resume().then(() => true),
      RESUME_TIMEOUT_MS,
    );
    const prepared = this.prepare(time);
    if ((await this.#worklet) && this.#origin === time && !this.#voice) {
      this.#voice = new Voice(this.#context, { origin: time });
      if (this.#window) void this.#voice.supply(this.#window);
      this.#voice.level.value = volume;
    }
    return (await resumed) ? prepared : false;
  }

  moveTo(time: number): void {
    if (this.#voice) this.#voice.hand.value = time - this.#origin!;
    void this.prepare(time);
  }

  release(): void {
    void (this.#voice?.end() ?? Promise.resolve()).then(() => this.#rest());
    this.#voice = undefined;
    this.#origin = undefined;
  }

  close(): void {
    this.release();
    this.#decoder.close();
    discard(this.#window?.channels);
    this.#window = undefined;
    this.#context.close().catch(() => {});
  }

  async #decode(time: number): Promise<boolean> {
    try {
      const window = await this.#decoder.decode(Math.max(0, time - REACH_SECONDS), time + REACH_SECONDS);
      discard(this.#window?.channels);
      this.#window = window;
      void this.#voice?.supply(window);
      return true;
    } catch {
      return false;
    }
  }

  /** A running context costs CPU even when it is silent. */
  #rest(): void {
    if (this.#origin === undefined) this.#context.suspend().catch(() => {});
  }
}
