// A lazy part: the sound of a record under the hand.
import type { Decoder } from '../reading/reader.js';
import { discard } from './discard.js';
import { addScratchWorklet, Voice } from './voice.js';
import type { SampleWindow } from './worklet.js';

/** A window reaches this far each way, and is replaced when the needle nears its edge. */
const REACH_SECONDS = 3;

/** A processor's name can be registered only once in a context. */
const worklets = new WeakMap<BaseAudioContext, Promise<boolean>>();

/** One that could not be loaded is tried again for the next track. */
function readyWorklet(context: BaseAudioContext): Promise<boolean> {
  const add = (): Promise<boolean> =>
    addScratchWorklet(context).then(
      () => true,
      () => false,
    );
  const ready = worklets.get(context)?.then((isThere) => isThere || add()) ?? add();
  worklets.set(context, ready);
  return ready;
}

/** Scratches one track. Each promise says whether that is possible; none rejects. */
export class Scratcher {
  #decoder: Decoder;
  #context: BaseAudioContext;
  #worklet: Promise<boolean>;
  #window?: SampleWindow;
  #centre = NaN;
  #decoded = Promise.resolve(true);
  #voice?: Voice;
  /** Where the hand took hold, while it holds. */
  #origin?: number;

  constructor(decoder: Decoder, context: BaseAudioContext) {
    this.#decoder = decoder;
    this.#context = context;
    this.#worklet = readyWorklet(context);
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
    const prepared = this.prepare(time);
    if ((await this.#worklet) && this.#origin === time && !this.#voice) {
      this.#voice = new Voice(this.#context, { origin: time });
      if (this.#window) void this.#voice.supply(this.#window);
      this.#voice.level.value = volume;
    }
    return prepared;
  }

  moveTo(time: number): void {
    if (this.#voice) this.#voice.hand.value = time - this.#origin!;
    void this.prepare(time);
  }

  /** Resolves once the sound has faded out. */
  async release(): Promise<void> {
    const voice = this.#voice;
    this.#voice = undefined;
    this.#origin = undefined;
    await voice?.end();
  }

  close(): void {
    void this.release();
    this.#decoder.close();
    discard(this.#window?.channels);
    this.#window = undefined;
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
}
