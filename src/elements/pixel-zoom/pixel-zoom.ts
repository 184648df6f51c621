import { html, type TemplateResult } from 'lit';
import { flag, parsed, text } from '../../attributes/lit/attribute.js';
import { MAX_ZOOM, pixelFormat, zoomFormat } from '../../attributes/pixels.js';
import { PictureLoader } from '../../dom/picture.js';
import { HostAttributes } from '../../dom/host-attributes.js';
import type { Point } from '../../math/geometry.js';
import { clamp } from '../../math/numbers.js';
import { finestBox, pixelRatio } from '../../dom/measure.js';
import { windowOf } from '../../dom/own-window.js';
import { withNaturalWidth } from '../shared/natural-width.js';
import { pictureLikeStyles } from '../shared/picture-like.styles.js';
import { BaseElement } from '../shared/base-element.js';
import { drawSlice } from './draw.js';
import { fileColorAt } from './file-colors.js';
import { watchGestures } from './gestures.js';
import { cornerShowing, isIn, nextMarked, type View } from './marker.js';
import { PixelEvent } from './pixel-event.js';
import { styles } from './styles.js';

/**
 * Enlarges an image so that each pixel is an exact square. CSS sets its size.
 *
 * @tag pixel-zoom
 * @cssproperty [--grid-color=#80808080] - The lines of the grid.
 * @fires {PixelEvent} pixel - The pointer or the keyboard's marker came over another pixel.
 * @fires {Event} input - Someone panned or zoomed.
 * @fires {ErrorEvent} error - `src` failed to load.
 */
export class PixelZoom extends BaseElement {
  protected static override defaultTag = 'pixel-zoom';
  static override styles = [pictureLikeStyles, styles];

  /** The image's URL. */
  @text declare src: string;

  /** The accessible name. */
  @text declare label: string;

  /** CSS pixels to a source pixel, from 1 to 256. The square is rounded to whole device pixels. */
  @parsed(zoomFormat, 8) declare zoom: number;

  /** The source column at the left edge. The view stops at the image's edges. */
  @parsed(pixelFormat, 0) declare x: number;

  /** The source row at the top edge. */
  @parsed(pixelFormat, 0) declare y: number;

  /** Draws lines between the pixels, once they are 4 device pixels wide. */
  @flag declare grid: boolean;

  #picture = new PictureLoader(this);
  #attributes = new HostAttributes(this);
  #observer?: ResizeObserver;
  /** A pinch's zoom before rounding, so that its small steps add up. */
  #looseZoom = 0;
  #lastRead = '';
  /** The pixel that the keyboard is on. */
  #marked?: Point;
  #markedImage?: HTMLImageElement;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  get #canvas(): HTMLCanvasElement {
    return this.find('canvas');
  }

  /** Device pixels to a source pixel. */
  get #cell(): number {
    return Math.max(1, Math.round(this.zoom * pixelRatio(this)));
  }

  /** The source point at the top left, kept within the picture. */
  get #corner(): Point {
    const { naturalWidth = 0, naturalHeight = 0 } = this.#picture.image ?? {};
    const { width, height } = this.#canvas;
    return {
      x: clamp(this.x, 0, naturalWidth - width / this.#cell),
      y: clamp(this.y, 0, naturalHeight - height / this.#cell),
    };
  }

  get #view(): View {
    const { width, height } = this.#canvas;
    return { ...this.#corner, width: width / this.#cell, height: height / this.#cell };
  }

  #toSource({ x, y }: Point): Point {
    const scale = pixelRatio(this) / this.#cell;
    return { x: this.#corner.x + x * scale, y: this.#corner.y + y * scale };
  }

  #move(from: Point, to: Point, factor: number): void {
    const anchor = this.#toSource(from);
    this.#looseZoom = clamp(
      (Math.round(this.#looseZoom) === this.zoom ? this.#looseZoom : this.zoom) * factor,
      1,
      MAX_ZOOM,
    );
    this.zoom = Math.round(this.#looseZoom);
    const scale = pixelRatio(this) / this.#cell;
    this.x = anchor.x - to.x * scale;
    this.y = anchor.y - to.y * scale;
    // A hand that has pulled past an edge moves the picture as soon as it turns back.
    const corner = this.#corner;
    this.x = corner.x;
    this.y = corner.y;
    this.dispatchEvent(new Event('input', { bubbles: true }));
  }

  /** Fires `pixel` if it is another one of the image, and resolves to that event. */
  async #read(source: Point): Promise<PixelEvent | undefined> {
    const { image } = this.#picture;
    const x = Math.floor(source.x);
    const y = Math.floor(source.y);
    const key = `${x} ${y} ${image?.src}`;
    if (!image || key === this.#lastRead) return undefined;
    this.#lastRead = key;
    if (x >= image.naturalWidth || y >= image.naturalHeight) return undefined;
    const event = new PixelEvent({ x, y }, await fileColorAt(image, { x, y }));
    this.dispatchEvent(event);
    return event;
  }

  /** `by` is in CSS pixels. */
  async #mark(by: Point): Promise<void> {
    if (!this.#picture.image) return;
    this.#markedImage = this.#picture.image;
    const view = this.#view;
    const scale = pixelRatio(this) / this.#cell;
    this.#marked = nextMarked(this.#marked, { x: by.x * scale, y: by.y * scale }, view, this.#picture.size);
    const corner = cornerShowing(this.#marked, view);
    if (corner.x !== view.x || corner.y !== view.y) {
      Object.assign(this, corner);
      this.dispatchEvent(new Event('input', { bubbles: true }));
    }
    this.#draw();
    const read = await this.#read(this.#marked);
    if (read)
      this.find('.spoken').textContent =
        `${read.x}, ${read.y}${read.color ? `: ${read.color.join(', ')}` : ''}`;
  }

  #draw(): void {
    const canvas = this.#canvas;
    const { image } = this.#picture;
    const { x, y } = this.#corner;
    const cell = this.#cell;
    canvas.getContext('2d')!.clearRect(0, 0, canvas.width, canvas.height);
    if (image)
      drawSlice(canvas, image, cell, { x: Math.round(x * cell), y: Math.round(y * cell) }, this.grid);
    if (!this.#marked) return;
    const side = cell / pixelRatio(this);
    const [left, top] = [(this.#marked.x - x) * side, (this.#marked.y - y) * side];
    this.find('.marker').style.cssText = `display: block; left: ${left}px; top: ${top}px; width: ${side}px`;
  }

  /** One canvas pixel to each device pixel. Only the browser knows how it snapped a fractional box. */
  #watchSize(): ResizeObserver {
    const canvas = this.#canvas;
    const observer = new (windowOf(this).ResizeObserver)(([{ devicePixelContentBoxSize, contentRect }]) => {
      const [exact] = devicePixelContentBoxSize ?? [];
      const ratio = pixelRatio(this);
      const fitting = (length: number, reported = NaN): number =>
        // An emulated pixel ratio is left out of what is reported.
        Math.abs(reported - length * ratio) <= 1 ? reported : Math.round(length * ratio);
      canvas.width = fitting(contentRect.width, exact?.inlineSize);
      canvas.height = fitting(contentRect.height, exact?.blockSize);
      this.#draw();
    });
    observer.observe(canvas, finestBox());
    return observer;
  }

  protected override willUpdate(): void {
    this.#picture.load(this.src);
  }

  protected override firstUpdated(): void {
    watchGestures(this, this.find('.surface'), {
      move: (...args) => this.#move(...args),
      hover: (point) => this.#read(this.#toSource(point)),
      mark: (by) => this.#mark(by),
    });
  }

  protected override updated(): void {
    // An application, so that screen readers hand it the arrow keys.
    this.#attributes.write({ role: 'application', tabindex: 0, 'aria-label': this.label || undefined });
    if (this.isConnected) this.#observer ??= this.#watchSize();
    this.#draw();
    const isMarked =
      this.#markedImage === this.#picture.image && this.#marked && isIn(this.#marked, this.#view);
    if (!isMarked && this.matches(':focus-visible')) void this.#mark({ x: 0, y: 0 });
  }

  protected override render(): TemplateResult {
    return withNaturalWidth(
      html`<div class="surface sealed">
        <canvas></canvas>
        <div class="marker"></div>
        <div class="spoken" role="status"></div>
      </div>`,
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'pixel-zoom': PixelZoom;
  }
}
