import { type Source, waitsForPlay } from '../../formats/source.js';
import { NOT_SUPPORTED } from '../../tracks/faults.js';
import { browser } from '../browsers/browser.js';
import { unload } from '../element/media.js';
import { isRunning, NOTHING_WANTED, type Wanted } from '../wanted.js';
import { Conversion } from './conversion.js';
import { converterFor } from './converters.js';
import { SecondChances } from './second-chances.js';
import { copyFormats } from './source-children.js';

export interface LoaderListener {
  onChange(): void;
  /** The media element has the same source afresh, and so has stopped. */
  onReloaded(): void;
}

/** One load, and how it has gone. */
interface Attempt {
  readonly conversion?: Conversion;
  readonly chances?: SecondChances;
  readonly isHeldBack?: boolean;
  isConverted?: boolean;
  isInDoubt?: boolean;
  error?: number;
}

/** Gets a source into our own media element, as soon as `preload` says and in a form that it can play. */
export class Loader {
  readonly #media: HTMLMediaElement;
  readonly #listener: LoaderListener;
  #wanted = NOTHING_WANTED;
  #attempt: Attempt = {};
  #conversionTimer?: number;

  constructor(media: HTMLMediaElement, listener: LoaderListener) {
    this.#media = media;
    this.#listener = listener;
  }

  /** Whether the media element is empty until a conversion is done. */
  get isWaiting(): boolean {
    const { conversion } = this.#attempt;
    return conversion !== undefined && conversion.status !== 'done';
  }

  /** Whether the media element has failed, and may yet be given another try. */
  get isInDoubt(): boolean {
    return this.#attempt.isInDoubt ?? false;
  }

  /** A `MediaError` code, once that is final. */
  get error(): number | undefined {
    return this.#attempt.error;
  }

  /** It may be known before the media element has anything. */
  get duration(): number {
    return this.#attempt.conversion?.duration ?? NaN;
  }

  get currentSrc(): string {
    return this.#attempt.conversion ? this.#source!.src : this.#media.currentSrc;
  }

  want(wanted: Wanted): void {
    const before = this.#wanted;
    this.#wanted = wanted;
    if (wanted.load !== before.load) this.#load(before.load.source);
    else if (this.#attempt.isHeldBack && isRunning(wanted)) this.#load(undefined);
    else this.#applyPreload();
  }

  /** Call it when the media element has an error. */
  fail(code: number): void {
    const attempt = this.#attempt;
    if (attempt.isInDoubt || attempt.error !== undefined) return;
    const hasOpened = this.#media.readyState > 0;
    if (code !== NOT_SUPPORTED || hasOpened || !attempt.chances) attempt.error = code;
    else void this.#tryAgain(attempt, attempt.chances);
  }

  get #source(): Source | undefined {
    return this.#wanted.load.source;
  }

  #load(earlier: Source | undefined): void {
    const media = this.#media;
    // `preload` is only a hint, so the element does not even get such a source.
    const isHeldBack = waitsForPlay(this.#source) && !isRunning(this.#wanted);
    const source = isHeldBack ? undefined : this.#source;
    this.#attempt.conversion?.discard();
    this.#attempt = source
      ? { conversion: this.#conversionOf(source), chances: new SecondChances(source) }
      : { isHeldBack };
    this.#applyPreload();
    const direct = this.#attempt.conversion ? undefined : source;
    const onNoFormat = (): void => {
      this.fail(NOT_SUPPORTED);
      this.#listener.onChange();
    };
    media.replaceChildren(...(direct ? copyFormats(direct, onNoFormat) : []));
    if (direct && !direct.formats) media.src = direct.src;
    // An element with nothing in it starts on new children by itself, and minds `preload` then.
    else if (!source || earlier) unload(media);
  }

  async #tryAgain(attempt: Attempt, chances: SecondChances): Promise<void> {
    attempt.isInDoubt = true;
    const triesAgain = await chances.next(this.#wanted.crossOrigin);
    if (attempt !== this.#attempt) return;
    attempt.isInDoubt = false;
    if (triesAgain) {
      this.#media.load();
      this.#listener.onReloaded();
    } else {
      attempt.error = NOT_SUPPORTED;
    }
    this.#listener.onChange();
  }

  #conversionOf(source: Source): Conversion | undefined {
    // Among several formats, one is meant for this browser.
    const loadConverter = source.formats && !source.kind ? undefined : converterFor(source);
    return (
      loadConverter &&
      new Conversion(source, loadConverter, {
        onMeasured: () => this.#listener.onChange(),
        onDone: (url) => this.#putIn(url),
      })
    );
  }

  #putIn(converted: string | undefined): void {
    this.#attempt.isConverted = converted !== undefined;
    this.#applyPreload();
    this.#media.src = converted ?? this.#source!.src;
    this.#listener.onReloaded();
  }

  #applyPreload(): void {
    const wanted = this.#wanted;
    const media = this.#media;
    const isUrgent = wanted.loadsNow || (isRunning(wanted) && !!this.#attempt.conversion);
    const waits = wanted.preload === 'none' && !isUrgent;
    const least = this.#attempt.isConverted ? 'auto' : browser().leastPreload(this.#source);
    const preload = waits || wanted.preload === 'auto' ? wanted.preload : least;
    if (preload !== media.getAttribute('preload')) media.preload = preload;
    clearTimeout(this.#conversionTimer);
    if (waits || !this.isWaiting) return;
    if (isUrgent) this.#startConversion(true);
    // Like a media element, it leaves the page the rest of this task to set `preload` and `crossorigin`.
    else this.#conversionTimer = setTimeout(() => this.#startConversion(false));
  }

  #startConversion(isUrgent: boolean): void {
    const { preload, crossOrigin } = this.#wanted;
    const { conversion } = this.#attempt;
    // A conversion takes the whole file, which a URL is spared until someone wants to hear it.
    if (isUrgent || preload === 'auto' || this.#source?.src.startsWith('blob:'))
      void conversion?.convert(crossOrigin);
    else void conversion?.measure(crossOrigin);
  }
}
