import type { Decoder } from '../../formats/decoding/decoder.js';
import { endOfWindow, type SampleWindow } from '../../formats/decoding/sample-window.js';
import type { Source } from '../../formats/source.js';

export type OpenDecoder = (source: Source, closing: AbortSignal) => Decoder;

const copyOf = (window: SampleWindow): SampleWindow => ({
  ...window,
  channels: window.channels.map((samples) => samples.slice()),
});

/** The decoders of the sources that are near the needle. */
export class Decoders {
  readonly #open: OpenDecoder;
  readonly #opened = new Map<Source, { decoder: Decoder; closing: AbortController }>();
  /** A short clip under `loop` is asked for many times a second. */
  #clip?: { source: Source; from: number; window: SampleWindow };

  constructor(open: OpenDecoder) {
    this.#open = open;
  }

  of(source: Source): Decoder {
    if (!this.#opened.has(source)) {
      const closing = new AbortController();
      this.#opened.set(source, { decoder: this.#open(source, closing.signal), closing });
    }
    return this.#opened.get(source)!.decoder;
  }

  /** The caller may give the samples away. */
  async decode(source: Source, from: number, to: number): Promise<SampleWindow> {
    const clip = this.#clip;
    if (clip?.source === source && clip.from === from && endOfWindow(clip.window) < to)
      return copyOf(clip.window);
    const window = await this.of(source).decode(from, to);
    if (from === 0 && isCutShort(window, to)) this.#clip = { source, from, window: copyOf(window) };
    return window;
  }

  keepOnly(isWanted: (source: Source) => boolean): void {
    for (const [source, { closing }] of this.#opened) {
      if (isWanted(source)) continue;
      closing.abort();
      this.#opened.delete(source);
    }
  }
}

/** Whether the music ends before `to`. */
export const isCutShort = (window: SampleWindow, to: number): boolean =>
  endOfWindow(window) < to - 1 / window.sampleRate;
