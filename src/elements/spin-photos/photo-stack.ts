import type { Size } from '../../math/geometry.js';
import { now } from '../../rotation/clock.js';
import { scaled } from '../../rotation/renderers/frame-cutter.js';
import { Photo } from './photo.js';
import { coarseToFine, findNearest } from './photo-list.js';

const AT_A_TIME = 4;
/** Photos that failed are tried again after this long, and then after twice as long each time. */
const FIRST_RETRY_MS = 5000;
/** 400 MB. Past that the photos are kept smaller, but for the one that it rests on. */
const MOST_PIXELS = 1e8;

/** Where the photos are drawn, in the screen's pixels. */
export interface Box extends Size {
  /** Whether they fill it and are cut off, and do not fit into it. */
  covers?: boolean;
}

/** What the photos are needed for. */
export interface Need {
  /** Undefined until it is known. */
  box?: Box;
  /** Whether all are, and not only the one that shows. */
  isNear: boolean;
  /** Whether the others have waited long enough for the one that shows. */
  isOverdue: boolean;
  /** Whether it comes before the page's other images. */
  isUrgent(): boolean;
  /** Of the one that shows. */
  index: number;
  /** If it rests there, how far the visitor has zoomed in. */
  zoomAtRest?: number;
}

/** Loads one turn of photos, a few at a time, and keeps each at the size that is needed. */
export class PhotoStack {
  /** The first photo to load, as an `<img>`. Until one has, the first that was asked for. */
  poster?: HTMLImageElement;
  /** The poster's, once it has loaded. */
  shape?: Size;
  readonly #photos: Photo[];
  /** Coarse to fine. */
  readonly #order: Photo[];
  readonly #onChange: () => void;
  #need?: Need;
  #failedAt = Infinity;
  #retryMs = FIRST_RETRY_MS;
  #onBox?: () => void;
  readonly #hasBox = new Promise<void>((resolve) => {
    this.#onBox = resolve;
  });

  constructor(urls: readonly string[], first: number, onChange: () => void) {
    this.#photos = urls.map((url) => new Photo(url));
    this.#order = coarseToFine(urls.length, first).map((index) => this.#photos[index]);
    this.#onChange = onChange;
  }

  /** How many have yet to come or fail. */
  get pending(): number {
    return this.#photos.filter(({ hasCome, hasFailed }) => !hasCome && !hasFailed).length;
  }

  /** Whether only the last few are on their way, so that one that hangs holds nothing up. */
  get isNearlyThere(): boolean {
    return this.hasAny && this.pending < AT_A_TIME;
  }

  get hasAny(): boolean {
    return this.#photos.some(({ hasCome }) => hasCome);
  }

  get missing(): string[] {
    return this.#photos.filter(({ hasFailed, hasCome }) => hasFailed && !hasCome).map(({ url }) => url);
  }

  nearest(index: number): ImageBitmap | undefined {
    return findNearest(this.#photos.length, index, (each) => this.#photos[each]?.bitmap);
  }

  serve(need: Need): void {
    this.#need = need;
    if (need.box) this.#onBox!();
    this.#startWork();
  }

  /** Mends the gaps that an outage has left, if they are due. */
  retry({ atOnce = false } = {}): void {
    const isDue = atOnce || now() > this.#failedAt + this.#retryMs;
    if (!isDue || !this.hasAny || this.pending > 0) return;
    this.#failedAt = Infinity;
    this.#retryMs *= 2;
    for (const photo of this.#photos) photo.hasFailed = false;
    this.#startWork();
  }

  /** Frees the photos until they are next needed. */
  release(): void {
    this.#need = undefined;
    this.#photos.forEach((photo) => photo.release());
  }

  /** The one that shows has the line to itself at first. If it fails, any other will do, in view or not. */
  get #wanted(): Photo[] {
    const { isNear, isOverdue, index } = this.#need!;
    const shown = this.#photos[index];
    if (!shown || (this.hasAny && !isNear)) return [];
    const isAlone = !shown.hasFailed && !(isNear && isOverdue) && !this.#photos.some(({ bitmap }) => bitmap);
    return isAlone ? [shown] : [shown, ...this.#order];
  }

  #startWork(): void {
    if (!this.#need) return;
    let free = AT_A_TIME - this.#photos.filter(({ isBusy }) => isBusy).length;
    for (const photo of this.#wanted) {
      if (free <= 0) return;
      const isDone = photo.bitmap && photo.suits(this.#sizeOf(photo, photo.natural!));
      if (photo.isBusy || photo.hasFailed || isDone) continue;
      free -= 1;
      void this.#fit(photo);
    }
  }

  async #fit(photo: Photo): Promise<void> {
    const image = Object.assign(new Image(), { alt: '', draggable: false });
    if (this.shape) image.fetchPriority = this.#need!.isUrgent() ? 'high' : 'low';
    else this.poster ??= image;
    await photo.fit(image, async (natural) => {
      this.#offerPoster(image, natural);
      await this.#hasBox;
      return this.#sizeOf(photo, natural);
    });
    if (photo.hasFailed) this.#failedAt = now();
    // This ends a download, and lets Firefox drop the decoded photo.
    if (image !== this.poster || !this.shape) image.removeAttribute('src');
    this.#onChange();
    this.#startWork();
  }

  /** It gives the element its size, which every photo waits for. */
  #offerPoster(image: HTMLImageElement, natural: Size): void {
    if (this.shape) return;
    this.shape = natural;
    this.poster = image;
    this.#onChange();
  }

  #sizeOf(photo: Photo, natural: Size): Size {
    const { index = 0, zoomAtRest } = this.#need ?? {};
    const box: Box = this.#need?.box ?? natural;
    const fitting = (box.covers ? Math.max : Math.min)(
      box.width / natural.width,
      box.height / natural.height,
    );
    const affordable = Math.sqrt(MOST_PIXELS / (this.#photos.length * natural.width * natural.height));
    const isAtRest = zoomAtRest && photo === this.#photos[index];
    return scaled(natural, Math.min(1, isAtRest ? fitting * zoomAtRest : Math.min(fitting, affordable)));
  }
}
