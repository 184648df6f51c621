// A film strip's frames, copied apart and at the screen's resolution. Scaled as one image, each would take on the edge of the next.
import type { Size } from '../../math/geometry.js';
import type { Film } from './renderer.js';

/** Pixels round each frame, in the colours of its own edge. */
const GUTTER = 2;
/** 32 MiB. Frames that would take more are made smaller. */
const MOST_PIXELS = 2 ** 23;

/** The box that a frame fills, in CSS pixels, and how many of the screen's each covers. */
export interface Viewport extends Size {
  ratio: number;
}

const isVector = ({ src }: HTMLImageElement): boolean => /^data:image\/svg|^[^?#]*\.svgz?([?#]|$)/i.test(src);

const scaled = ({ width, height }: Size, factor: number): Size => ({
  width: Math.max(1, Math.round(width * factor)),
  height: Math.max(1, Math.round(height * factor)),
});

function contextOf(size: Size): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement('canvas'), size).getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  return context;
}

/** Not by a source rectangle, past whose edge smoothing reads on. */
function cutOut({ image, count, isVertical }: Film, index: number, context: CanvasRenderingContext2D): void {
  const { width, height } = context.canvas;
  context.clearRect(0, 0, width, height);
  if (isVertical) context.drawImage(image, 0, -index * height, width, count * height);
  else context.drawImage(image, -index * width, 0, count * width, height);
}

/** A canvas of some frames in a grid, of which a `transform` brings one into view. */
export class FrameSheet {
  readonly canvas: HTMLCanvasElement;
  readonly #columns: number;
  /** From one frame to the next, in CSS pixels. */
  readonly #pitch: Size;
  /** Where the first frame starts, in CSS pixels. */
  readonly #margin: Size;

  constructor(film: Film, indexes: number[], viewport: Viewport) {
    const { ratio } = viewport;
    const finest = isVector(film.image) ? ratio : film.frame.width / viewport.width;
    const affordable = Math.sqrt(MOST_PIXELS / (indexes.length * viewport.width * viewport.height));
    const density = Math.min(ratio, finest, affordable);
    const frame = scaled(viewport, density);
    const cell = { width: frame.width + 2 * GUTTER, height: frame.height + 2 * GUTTER };
    const columns = Math.ceil(Math.sqrt(indexes.length));
    const rows = Math.ceil(indexes.length / columns);

    const sheet = contextOf({ width: columns * cell.width, height: rows * cell.height });
    const single = contextOf(isVector(film.image) ? frame : scaled(film.frame, 1));
    indexes.forEach((index, place) => {
      const [x, y] = [(place % columns) * cell.width, Math.floor(place / columns) * cell.height];
      cutOut(film, index, single);
      sheet.drawImage(single.canvas, x, y, cell.width, cell.height);
      sheet.clearRect(x + GUTTER, y + GUTTER, frame.width, frame.height);
      sheet.drawImage(single.canvas, x + GUTTER, y + GUTTER, frame.width, frame.height);
    });

    // At the screen's resolution, each frame has to land on whole pixels, whatever the box's fraction.
    const pixel =
      density === ratio
        ? { width: 1 / ratio, height: 1 / ratio }
        : { width: viewport.width / frame.width, height: viewport.height / frame.height };
    this.canvas = sheet.canvas;
    this.#columns = columns;
    this.#pitch = { width: cell.width * pixel.width, height: cell.height * pixel.height };
    this.#margin = { width: GUTTER * pixel.width, height: GUTTER * pixel.height };
    this.canvas.style.width = `${columns * this.#pitch.width}px`;
    this.canvas.style.height = `${rows * this.#pitch.height}px`;
    this.canvas.style.transform = this.transformFor(0);
  }

  /** `place` counts among the frames that it was given. */
  transformFor(place: number): string {
    const x = this.#margin.width + (place % this.#columns) * this.#pitch.width;
    const y = this.#margin.height + Math.floor(place / this.#columns) * this.#pitch.height;
    return `translate(${-x}px, ${-y}px)`;
  }
}
