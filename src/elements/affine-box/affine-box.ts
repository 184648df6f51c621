import { html, type TemplateResult } from 'lit';
import { rendererFormat, type RendererSetting } from '../../attributes/keywords.js';
import { flag, parsed, plain } from '../../attributes/lit/attribute.js';
import { pivotFormat } from '../../attributes/lit/pivot-format.js';
import { CENTRE } from '../../attributes/pivot.js';
import { transformFormat } from '../../attributes/transform.js';
import { envelope } from '../../math/envelope.js';
import type { Matrix, Point } from '../../math/geometry.js';
import {
  aboutPoint,
  apply,
  compose,
  identity,
  invert,
  isSingular,
  toCss,
  translate,
} from '../../math/matrix.js';
import { parseTransform } from '../../math/parse-transform.js';
import { chooseRenderer, type RendererName } from '../../rotation/renderers/choose.js';
import { CssRenderer } from '../../rotation/renderers/css.js';
import { MatrixFilterRenderer } from '../../rotation/renderers/matrix-filter.js';
import { measure } from '../../dom/measure.js';
import { watchSize } from '../../dom/watch-size.js';
import type { MatrixRenderer } from '../../rotation/renderers/renderer.js';
import { BaseElement } from '../shared/base-element.js';
import { fillsHeightStyles } from '../shared/picture-like.styles.js';
import { styles } from './styles.js';

/**
 * Puts any 2D transform on its content, and with `fit` takes up exactly the room that the result needs.
 *
 * @tag affine-box
 * @slot - What is transformed.
 * @csspart content - The transformed box around the slot.
 */
export class AffineBox extends BaseElement {
  protected static override defaultTag = 'affine-box';
  static override styles = [fillsHeightStyles, styles];

  /** A 2D CSS transform list. Percentages refer to the content's size. */
  @parsed(transformFormat, 'none') declare transform: string;

  /** The transform's origin: any 2D `transform-origin`. */
  @parsed(pivotFormat, CENTRE) declare pivot: string;

  /** `auto`, `css` or `matrix-filter`. `frames` is treated as `css`. */
  @parsed(rendererFormat, 'auto') declare renderer: RendererSetting;

  /** Sizes the element to the bounding box of the transformed content. */
  @flag declare fit: boolean;

  #renderer?: MatrixRenderer;
  #stopWatching?: () => void;

  /** The transform as a matrix. Setting it, to a `DOMMatrix` too, rewrites `transform`. */
  @plain({ attribute: false })
  get matrix(): Matrix {
    return parseTransform(this.transform, this.hasUpdated ? measure(this.#content) : { width: 0, height: 0 });
  }

  set matrix(matrix: Matrix | undefined) {
    this.transform = toCss(matrix ?? identity);
  }

  /** The renderer in use: `css`, `matrix-filter`, or `still` where nothing can transform. */
  get activeRenderer(): RendererName {
    return chooseRenderer(this.renderer === 'frames' ? 'css' : this.renderer);
  }

  /** Where a point of the untransformed content is drawn, from the top left of this element's content box. */
  toParent(point: Point): Point {
    return apply(this.#placement(), point);
  }

  /** The point of the content that is drawn at `point`. NaNs if the matrix is singular. */
  toLocal(point: Point): Point {
    const placement = this.#placement();
    return isSingular(placement) ? { x: NaN, y: NaN } : apply(invert(placement), point);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatching?.();
    this.#renderer?.dispose();
    this.#stopWatching = undefined;
    this.#renderer = undefined;
  }

  get #content(): HTMLElement {
    return this.find('.content');
  }

  /** The matrix with its pivot, and with `fit` the move that brings its envelope to the top left. */
  #placement(): Matrix {
    if (this.isUpdatePending) this.performUpdate();
    const box = measure(this.#content);
    const pivoted = aboutPoint(this.matrix, box);
    const { x, y } = envelope(pivoted, box);
    return this.fit ? compose(translate(-x, -y), pivoted) : pivoted;
  }

  #draw(): void {
    const content = this.#content;
    const anchor = content.parentElement!;
    anchor.style.transformOrigin = this.pivot;
    // In pixels, because WebKit takes percentages of a rounded box.
    const pivot = measure(anchor);
    content.style.transformOrigin = `${pivot.x}px ${pivot.y}px`;
    const Renderer = this.activeRenderer === 'matrix-filter' ? MatrixFilterRenderer : CssRenderer;
    if (!(this.#renderer instanceof Renderer)) {
      this.#renderer?.dispose();
      this.#renderer = new Renderer({ rotor: content });
    }
    const { matrix, fit } = this;
    const box = measure(content);
    const { x, y, width, height } = envelope(aboutPoint(matrix, box), box);
    const pixels = (length: number): string => (fit ? `${length}px` : '');
    Object.assign(this.find('.frame').style, { width: pixels(width), height: pixels(height) });
    this.#renderer.place(fit ? compose(translate(-x, -y), matrix) : matrix);
  }

  protected override updated(): void {
    if (!this.isConnected) return;
    this.#stopWatching ??= watchSize(this.#content, () => this.#draw());
    this.#draw();
  }

  protected override render(): TemplateResult {
    // One line, since the page's `white-space` reaches in here.
    // prettier-ignore
    return html`<div class="frame fills-height"><div class="anchor fills-height"><div class="content fills-height" part="content"><slot></slot></div></div></div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'affine-box': AffineBox;
  }
}
