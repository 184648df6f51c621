import type { Converter } from '../../formats/decoding/converter.js';
import { ObjectUrls } from '../../tracks/object-urls.js';
import type { Source } from '../../formats/source.js';

export interface ConversionListener {
  onMeasured(): void;
  /** Without a URL, the browser is to have the source as it is. */
  onDone(url: string | undefined): void;
}

/** One source on its way into a form that the browser plays. Each step is taken once, when it is asked for. */
export class Conversion {
  /** In seconds; NaN unless it has been measured. */
  duration = NaN;
  status: 'waiting' | 'measuring' | 'converting' | 'done' = 'waiting';
  readonly #source: Source;
  readonly #loadConverter: () => Promise<Converter>;
  readonly #listener: ConversionListener;
  readonly #wanted = new AbortController();
  readonly #urls = new ObjectUrls();

  constructor(source: Source, loadConverter: () => Promise<Converter>, listener: ConversionListener) {
    this.#source = source;
    this.#loadConverter = loadConverter;
    this.#listener = listener;
  }

  async measure(crossOrigin: string | null): Promise<void> {
    if (this.status !== 'waiting') return;
    this.status = 'measuring';
    const duration = await this.#attempt((converter) =>
      converter.measure(this.#source, { crossOrigin, signal: this.#wanted.signal }),
    );
    if (this.status !== 'measuring') return;
    if (!duration) return this.convert(crossOrigin);
    this.duration = duration;
    this.#listener.onMeasured();
  }

  async convert(crossOrigin: string | null): Promise<void> {
    if (this.status === 'converting' || this.status === 'done') return;
    this.status = 'converting';
    const file = await this.#attempt((converter) =>
      converter.convert(this.#source, { crossOrigin, signal: this.#wanted.signal }),
    );
    if (this.status !== 'converting') return;
    this.status = 'done';
    this.#listener.onDone(file && this.#urls.of(file));
  }

  /** Stops it, and frees what it has made. */
  discard(): void {
    this.status = 'done';
    this.#wanted.abort();
    this.#urls.revokeAll();
  }

  /** Undefined if it fails. The browser then fails too, and that is diagnosed as any fault is. */
  #attempt<Result>(use: (converter: Converter) => Promise<Result>): Promise<Result | undefined> {
    return this.#loadConverter()
      .then(use)
      .catch(() => undefined);
  }
}
