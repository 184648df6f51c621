// A film strip's frames, copied apart and at the screen's resolution. Scaled as one image, each would take on the edge of the next.
import type { Size } from '../../math/geometry.js';
import type { Film } from './renderer.js';

/** Without what would keep its element alive. */
type Strip = Omit<Film, 'findSpan'>;

/** Pixels round each frame, in the colours of its own edge. */
export const GUTTER = 2;
/** 8 MiB for each strip and size. Frames past that are cut again each time. */
const MOST_KEPT_PIXELS = 2 ** 21;

export const isVector = ({ src }: HTMLImageElement): boolean =>
  /^data:image\/svg|^[^?#]*\.svgz?([?#]|$)/i.test(src);

export const scaled = ({ width, height }: Size, factor: number): Size => ({
  width: Math.max(1, Math.round(width * factor)),
  height: Math.max(1, Math.round(height * factor)),
});

export function contextOf(size: Size): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement('canvas'), size).getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  return context;
}

const cutters = new Map<string, FrameCutter>();

/** Cuts each frame once, for all the elements that show one strip at one size. */
export class FrameCutter {
  /** A frame with its gutter. */
  readonly cell: Size;
  readonly #key: string;
  readonly #film: Strip;
  readonly #frame: Size;
  readonly #kept = new Map<number, HTMLCanvasElement>();
  #scratch?: CanvasRenderingContext2D;
  #users = 0;

  /** `frame` is in the screen's pixels. Call `release()` when done with it. */
  static borrow(film: Film, frame: Size): FrameCutter {
    const key = `${film.count} ${frame.width} ${frame.height} ${film.image.src}`;
    const cutter = cutters.get(key) ?? new FrameCutter(key, film, frame);
    cutters.set(key, cutter);
    cutter.#users += 1;
    return cutter;
  }

  private constructor(key: string, { image, count, isVertical, frame: source }: Film, frame: Size) {
    this.#key = key;
    this.#film = { image, count, isVertical, frame: source };
    this.#frame = frame;
    this.cell = { width: frame.width + 2 * GUTTER, height: frame.height + 2 * GUTTER };
  }

  release(): void {
    this.#users -= 1;
    if (this.#users === 0) cutters.delete(this.#key);
  }

  cellAt(index: number): HTMLCanvasElement {
    const canvas = this.#kept.get(index) ?? this.#cut(index);
    if (this.#kept.size * this.cell.width * this.cell.height < MOST_KEPT_PIXELS)
      this.#kept.set(index, canvas);
    return canvas;
  }

  #cut(index: number): HTMLCanvasElement {
    const source = this.#copyOut(index);
    const { width, height } = this.#frame;
    const context = contextOf(this.cell);
    context.drawImage(source, 0, 0, this.cell.width, this.cell.height);
    context.clearRect(GUTTER, GUTTER, width, height);
    context.drawImage(source, GUTTER, GUTTER, width, height);
    return context.canvas;
  }

  /** Not by a source rectangle, past whose edge smoothing reads on. */
  #copyOut(index: number): HTMLCanvasElement {
    const { image, count, isVertical, frame } = this.#film;
    this.#scratch ??= contextOf(isVector(image) ? this.#frame : scaled(frame, 1));
    const context = this.#scratch;
    const { width, height } = context.canvas;
    context.clearRect(0, 0, width, height);
    if (isVertical) context.drawImage(image, 0, -index * height, width, count * height);
    else context.drawImage(image, -index * width, 0, count * width, height);
    return context.canvas;
  }
}
