import type { DrawnSize } from '../../dom/watch-size.js';
import type { Size } from '../../math/geometry.js';
import { contextOf, FrameCutter, GUTTER, isVector, scaled } from './frame-cutter.js';
import type { Film } from './renderer.js';

/** 32 MiB. Frames that would take more are made smaller. */
const MOST_PIXELS = 2 ** 23;

/** A canvas with places for frames in a grid, of which a `transform` brings one into view. */
export class FrameSheet {
  readonly canvas: HTMLCanvasElement;
  readonly #context: CanvasRenderingContext2D;
  readonly #cutter: FrameCutter;
  readonly #columns: number;
  /** From one frame to the next, in CSS pixels. */
  readonly #pitch: Size;
  /** Where the first frame starts, in CSS pixels. */
  readonly #margin: Size;
  /** The frame in each place. */
  readonly #indexes: number[] = [];

  /** `box` is what one frame fills. */
  constructor(film: Film, places: number, box: DrawnSize) {
    const { ratio } = box;
    const finest = isVector(film.image) ? ratio : film.frame.width / box.width;
    const affordable = Math.sqrt(MOST_PIXELS / (places * box.width * box.height));
    const density = Math.min(ratio, finest, affordable);
    const frame = scaled(box, density);
    this.#cutter = FrameCutter.borrow(film, frame);
    const { cell } = this.#cutter;
    const columns = Math.ceil(Math.sqrt(places));
    const rows = Math.ceil(places / columns);

    // At the screen's resolution, each frame has to land on whole pixels, whatever the box's fraction.
    const pixel =
      density === ratio
        ? { width: 1 / ratio, height: 1 / ratio }
        : { width: box.width / frame.width, height: box.height / frame.height };
    this.#context = contextOf({ width: columns * cell.width, height: rows * cell.height });
    this.canvas = this.#context.canvas;
    this.#columns = columns;
    this.#pitch = { width: cell.width * pixel.width, height: cell.height * pixel.height };
    this.#margin = { width: GUTTER * pixel.width, height: GUTTER * pixel.height };
    this.canvas.style.width = `${columns * this.#pitch.width}px`;
    this.canvas.style.height = `${rows * this.#pitch.height}px`;
    this.canvas.style.transform = this.transformFor(0);
  }

  /** Draws the strip's frame `index` in a place. */
  put(place: number, index: number): void {
    if (this.#indexes[place] === index) return;
    this.#indexes[place] = index;
    const { width, height } = this.#cutter.cell;
    const [x, y] = [(place % this.#columns) * width, Math.floor(place / this.#columns) * height];
    this.#context.clearRect(x, y, width, height);
    this.#context.drawImage(this.#cutter.cellAt(index), x, y);
  }

  transformFor(place: number): string {
    const x = this.#margin.width + (place % this.#columns) * this.#pitch.width;
    const y = this.#margin.height + Math.floor(place / this.#columns) * this.#pitch.height;
    return `translate(${-x}px, ${-y}px)`;
  }

  dispose(): void {
    this.canvas.remove();
    this.#cutter.release();
  }
}
