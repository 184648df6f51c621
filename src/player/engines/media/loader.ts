import type { Preload } from '../../../attributes/record.js';
import { leastPreload } from '../quirks.js';
import { converterFor } from '../converters.js';
import type { Source } from '../../formats/source.js';
import { Conversion } from './conversion.js';
import { copyFormats } from '../source-children.js';
import { unload } from '../media.js';
import { RangeCheck } from './range-check.js';

export interface LoaderListener {
  /** None of the source's formats plays. */
  onNoFormat(): void;
  /** Its length is known, though the media element has nothing yet. */
  onMeasuredAhead(): void;
}

/** Gets a source into our own media element, as soon as `preload` says and in a form that it can play. */
export class Loader {
  source?: Source;
  ranges = new RangeCheck();
  readonly #media: HTMLMediaElement;
  readonly #listener: LoaderListener;
  #preload: Preload = 'metadata';
  #isWanted = false;
  #conversion?: Conversion;
  #isConverted = false;
  #conversionTimer?: number;

  constructor(media: HTMLMediaElement, listener: LoaderListener) {
    this.#media = media;
    this.#listener = listener;
  }

  /** Whether the media element is empty until a conversion is done. */
  get isWaiting(): boolean {
    return this.#conversion !== undefined && this.#conversion.status !== 'done';
  }

  get duration(): number {
    return this.#media.duration || (this.#conversion?.duration ?? this.#media.duration);
  }

  get currentSrc(): string {
    return this.#conversion ? this.source!.src : this.#media.currentSrc;
  }

  setPreload(preload: Preload): void {
    this.#preload = preload;
    this.#applyPreload();
  }

  /** Has it load even under `preload="none"`, as a media element's `load()` does. */
  loadNow(): void {
    this.#isWanted = true;
    this.#applyPreload();
  }

  load(source: Source | undefined): void {
    const media = this.#media;
    const hadSource = this.source !== undefined;
    this.#isWanted &&= source === this.source;
    this.source = source;
    this.#conversion?.discard();
    this.#conversion = source && this.#conversionOf(source);
    this.#isConverted = false;
    this.ranges = new RangeCheck(source?.src);
    this.#applyPreload();
    const direct = this.#conversion ? undefined : source;
    media.replaceChildren(...(direct ? copyFormats(direct, () => this.#listener.onNoFormat()) : []));
    if (direct && !direct.formats) media.src = direct.src;
    // An element with nothing in it starts on new children by itself, and minds `preload` then.
    else if (!source || hadSource) unload(media);
  }

  #conversionOf(source: Source): Conversion | undefined {
    // Among several formats, one is meant for this browser.
    const loadConverter = source.formats && !source.kind ? undefined : converterFor(source);
    return (
      loadConverter &&
      new Conversion(source, loadConverter, {
        onMeasured: () => this.#listener.onMeasuredAhead(),
        onDone: (url) => this.#putIn(url),
      })
    );
  }

  #putIn(converted: string | undefined): void {
    const media = this.#media;
    const { paused } = media;
    this.#isConverted = converted !== undefined;
    if (converted) this.ranges = new RangeCheck();
    this.#applyPreload();
    media.src = converted ?? this.source!.src;
    if (!paused) media.play().catch(() => {});
  }

  #applyPreload(): void {
    const { source } = this;
    const media = this.#media;
    const waits = this.#preload === 'none' && !this.#isWanted;
    const least = this.#isConverted ? 'auto' : leastPreload(source);
    const preload = waits || this.#preload === 'auto' ? this.#preload : least;
    if (preload !== media.getAttribute('preload')) media.preload = preload;
    clearTimeout(this.#conversionTimer);
    if (waits || !this.isWaiting) return;
    if (this.#isWanted) this.#startConversion();
    // Like a media element, it leaves the page the rest of this task to set `preload` and `crossorigin`.
    else this.#conversionTimer = setTimeout(() => this.#startConversion());
  }

  #startConversion(): void {
    const { crossOrigin } = this.#media;
    // A conversion takes the whole file, which a URL is spared until someone wants to hear it.
    if (this.#isWanted || this.#preload === 'auto' || this.source?.src.startsWith('blob:'))
      void this.#conversion?.convert(crossOrigin);
    else void this.#conversion?.measure(crossOrigin);
  }
}
