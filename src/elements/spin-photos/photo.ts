import type { Size } from '../../math/geometry.js';

/** Some browsers report no size for an SVG that states none. */
const UNSTATED_SIZE = 300;
/** A bitmap that is up to this much wider than it need be is kept. */
const SLACK = 1.25;

/** Rejects if it cannot be loaded, or on `signal`. Not by `decode()`, after which Chromium keeps all of the pixels. */
const loaded = (image: HTMLImageElement, signal: AbortSignal): Promise<unknown> =>
  new Promise((resolve, reject) => {
    const listening = new AbortController();
    const settle = ({ type }: Event): void => {
      listening.abort();
      (type === 'load' ? resolve : reject)(type);
    };
    for (const type of ['load', 'error']) image.addEventListener(type, settle, listening);
    signal.addEventListener('abort', settle, listening);
  });

/** By halves, since in one step some browsers skip pixels, and fine patterns shimmer. */
async function shrink(source: HTMLImageElement | ImageBitmap, from: Size, to: Size): Promise<ImageBitmap> {
  if (from.width <= 2 * to.width)
    return createImageBitmap(source, {
      resizeWidth: to.width,
      resizeHeight: to.height,
      resizeQuality: 'high',
    });
  const [resizeWidth, resizeHeight] = [Math.ceil(from.width / 2), Math.ceil(from.height / 2)];
  const half = await createImageBitmap(source, { resizeWidth, resizeHeight });
  return shrink(half, half, to).finally(() => half.close());
}

/** One photo, which is kept only as large as it is drawn. It comes by an `<img>`, so it needs no CORS. */
export class Photo {
  readonly url: string;
  /** Known once it has loaded. */
  natural?: Size;
  bitmap?: ImageBitmap;
  /** Whether it has ever had a bitmap. */
  hasCome = false;
  hasFailed = false;
  #work?: AbortController;

  constructor(url: string) {
    this.url = url;
  }

  get isBusy(): boolean {
    return !!this.#work;
  }

  /** Whether its bitmap will do for `size`. */
  suits({ width }: Size): boolean {
    return !!this.bitmap && this.bitmap.width >= width && this.bitmap.width <= SLACK * width;
  }

  /**
   * Gets a bitmap of the size that `sizeFor` asks for: from the one that it has if that is larger, and else by `image`.
   * `sizeFor` may take its time. It never rejects.
   */
  async fit(image: HTMLImageElement, sizeFor: (natural: Size) => Promise<Size>): Promise<void> {
    const work = new AbortController();
    this.#work = work;
    try {
      const isEnough = this.bitmap && this.bitmap.width >= (await sizeFor(this.natural!)).width;
      const source = isEnough ? this.bitmap! : await this.#load(image, work.signal);
      const natural = this.natural!;
      const bitmap = await shrink(source, isEnough ? source : natural, await sizeFor(natural));
      if (work.signal.aborted) return bitmap.close();
      this.bitmap?.close();
      this.bitmap = bitmap;
      this.hasCome = true;
    } catch {
      this.hasFailed ||= !work.signal.aborted;
    }
    if (this.#work === work) this.#work = undefined;
  }

  /** Stops any work, and frees its pixels. */
  release(): void {
    this.#work?.abort();
    this.#work = undefined;
    this.bitmap?.close();
    this.bitmap = undefined;
    // One that came once may come again.
    if (this.hasCome) this.hasFailed = false;
  }

  async #load(image: HTMLImageElement, signal: AbortSignal): Promise<HTMLImageElement> {
    signal.throwIfAborted();
    image.src = this.url;
    await loaded(image, signal);
    this.natural = {
      width: image.naturalWidth || UNSTATED_SIZE,
      height: image.naturalHeight || UNSTATED_SIZE,
    };
    return image;
  }
}
