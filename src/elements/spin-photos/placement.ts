import type { ReactiveController } from 'lit';
import { localCentre } from '../../dom/local-frame.js';
import { measure, selfAndAncestors } from '../../dom/measure.js';
import { windowOf } from '../../dom/own-window.js';
import { type DrawnSize, drawnSizeOf, watchSize } from '../../dom/watch-size.js';
import type { Size } from '../../math/geometry.js';
import { scaled } from '../../rotation/renderers/frame-cutter.js';
import type { BaseElement } from '../shared/base-element.js';
import type { ImageChild } from './image-child.js';
import type { Box } from './photo-stack.js';

const SIDES = ['top', 'right', 'bottom', 'left'];

const isOutOfFlow = ({ position }: CSSStyleDeclaration): boolean => /absolute|fixed/.test(position);

/** The box whose size decides where in it the image lies. */
function containerOf(image: Element): Element {
  const needsPosition = isOutOfFlow(getComputedStyle(image));
  const ancestors = selfAndAncestors(image).slice(1);
  const contains = ({ position, display }: CSSStyleDeclaration): boolean =>
    !/^(inline|contents)$/.test(display) && (!needsPosition || position !== 'static');
  return ancestors.find((each) => contains(getComputedStyle(each))) ?? ancestors.at(-1)!;
}

/** `property` has a `*` for the side. */
const bySide = (style: CSSStyleDeclaration, property: string): number[] =>
  SIDES.map((side) => parseFloat(style.getPropertyValue(property.replace('*', side))));

/** How far inside its border box an image's pixels lie, on each side. */
function insetsOf(style: CSSStyleDeclaration): number[] {
  const paddings = bySide(style, 'padding-*');
  return bySide(style, 'border-*-width').map((border, side) => border + paddings[side]);
}

function contentSizeOf(image: Element): Size {
  if (image.getClientRects().length === 0) return { width: 0, height: 0 };
  const style = getComputedStyle(image);
  const [top, right, bottom, left] = style.boxSizing === 'border-box' ? insetsOf(style) : [0, 0, 0, 0];
  const { width, height } = measure(image);
  return { width: width - left - right, height: height - top - bottom };
}

/** Another theme may bring another background. Some pages write `style` on every scroll, so that does not count. */
function watchRestyling(image: Element, onChange: () => void, signal: AbortSignal): void {
  const { documentElement, body } = image.ownerDocument;
  const themes = new MutationObserver(
    (changes) => changes.some(({ attributeName }) => attributeName !== 'style') && onChange(),
  );
  for (const root of [documentElement, body]) themes.observe(root, { attributes: true });
  signal.addEventListener('abort', () => themes.disconnect());
  windowOf(image).matchMedia('(prefers-color-scheme: dark)').addEventListener('change', onChange, { signal });
  image.addEventListener('transitionend', onChange, { signal });
}

const inPixels = (...lengths: number[]): string => lengths.map((length) => `${length}px`).join(' ');

/** Says how large the photos are drawn. The layout of an `<img>` child stays the page's, so they are laid over that. */
export class Placement implements ReactiveController {
  readonly #host: BaseElement;
  readonly #child: ImageChild;
  readonly #onBox: (box: Box) => void;
  #image?: HTMLImageElement;
  #watching?: AbortController;

  constructor(host: BaseElement, child: ImageChild, onBox: (box: Box) => void) {
    this.#host = host;
    this.#child = child;
    this.#onBox = onBox;
    host.addController(this);
  }

  /** Without an image the photos fill the element. */
  follow(image: HTMLImageElement | undefined): void {
    if (!this.#host.isConnected || (this.#watching && image === this.#image)) return;
    this.#image = image;
    for (const selector of ['.anchor', '.frame', 'canvas']) this.#find(selector).style.cssText = '';
    if (image) this.#anchorBeside(image);
    this.#watch();
  }

  hostDisconnected(): void {
    this.#watching?.abort();
    this.#watching = undefined;
  }

  #find(selector: string): HTMLElement {
    return this.#host.renderRoot.querySelector(selector)!;
  }

  #watch(): void {
    this.#watching?.abort();
    this.#watching = new AbortController();
    const { signal } = this.#watching;
    const image = this.#image;
    if (!image)
      return signal.addEventListener(
        'abort',
        watchSize(this.#find('.stage'), (size) => this.#tell(size)),
      );
    const onChange = (): void => this.#keepOver(image);
    for (const element of [image, containerOf(image)])
      signal.addEventListener('abort', watchSize(element, onChange));
    watchRestyling(image, onChange, signal);
  }

  #keepOver(image: Element): void {
    const stage = this.#find('.stage');
    const before = measure(stage);
    this.#withoutOverflow(() => this.#layOver(image));
    const size = drawnSizeOf(stage);
    this.#tell(size);
    if (size.width < before.width || size.height < before.height) this.#watchFromNextFrame();
  }

  #tell(size: DrawnSize): void {
    const covers = this.#find('canvas').style.objectFit === 'cover';
    if (size.width > 0 && size.height > 0) this.#onBox({ ...scaled(size, size.ratio), covers });
  }

  /** A frame that shrinks may take a scrollbar away, and the page gets an error for a resize inside its observer. */
  #watchFromNextFrame(): void {
    this.#watching?.abort();
    const paused = this.#watching;
    windowOf(this.#host).requestAnimationFrame(() => paused === this.#watching && this.#watch());
  }

  /** The anchor has no size. It scrolls, moves and stacks with the image, since the same box contains them both. */
  #anchorBeside(image: Element): void {
    const style = getComputedStyle(image);
    const { position, zIndex, mixBlendMode } = style;
    // It floats, but in a flex box or a grid that would take a place.
    const isAmongItems =
      !isOutOfFlow(style) && /flex|grid/.test(getComputedStyle(containerOf(image)).display);
    this.#host.setState('positioned', isAmongItems);
    Object.assign(this.#find('.anchor').style, {
      position: isAmongItems ? 'absolute' : position,
      zIndex,
      mixBlendMode,
    });
  }

  /** Or a frame that is not yet in its place could make a scrollbar, which would move the image. */
  #withoutOverflow(place: () => void): void {
    const { style } = this.#find('.anchor');
    style.contain = 'layout';
    place();
    style.contain = '';
  }

  #layOver(image: Element): void {
    const { width, height } = contentSizeOf(image);
    // In print the image has made way, and the photo keeps the size that it has on the screen.
    if (width === 0 && windowOf(image).matchMedia('print').matches) return;
    this.#anchorBeside(image);
    const computed = getComputedStyle(image);
    const [top, right, bottom, left] = insetsOf(computed);
    const { objectFit, ...looks } = this.#child.looks;
    Object.assign(this.#find('canvas').style, looks, {
      // Photos are never stretched.
      objectFit: objectFit === 'cover' ? 'cover' : '',
      borderWidth: inPixels(...bySide(computed, 'border-*-width')),
      padding: inPixels(...bySide(computed, 'padding-*')),
      backgroundClip: 'padding-box',
      display: width > 0 ? '' : 'none',
      margin: inPixels(-top, -right, -bottom, -left),
    });
    const { style } = this.#find('.frame');
    Object.assign(style, { width: inPixels(width), height: inPixels(height), margin: 0 });
    const { x, y } = localCentre(this.#find('.overlay'), image) ?? { x: 0, y: 0 };
    style.margin = inPixels(y - (height - top + bottom) / 2, 0, 0, x - (width - left + right) / 2);
  }
}
