import type { ReactiveController } from 'lit';
import { localCentre } from '../../dom/local-frame.js';
import { measure, pixelRatio, selfAndAncestors } from '../../dom/measure.js';
import { windowOf } from '../../dom/own-window.js';
import { watchSize } from '../../dom/watch-size.js';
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

/** An image's border box, and how far inside each side of that its pixels lie. */
function boxOf(image: Element): { width: number; height: number; insets: number[] } {
  const style = getComputedStyle(image);
  const pixels = (name: string): number => parseFloat(style.getPropertyValue(name));
  const insets = SIDES.map((side) => pixels(`border-${side}-width`) + pixels(`padding-${side}`));
  const [top, right, bottom, left] = style.boxSizing === 'border-box' ? [0, 0, 0, 0] : insets;
  const { width, height } = measure(image);
  const isShown = image.getClientRects().length > 0;
  return isShown
    ? { width: left + width + right, height: top + height + bottom, insets }
    : { width: 0, height: 0, insets: [0] };
}

/** Says how large the photos are drawn. The layout of an `<img>` child stays the page's, so they are laid over that. */
export class Placement implements ReactiveController {
  readonly #host: BaseElement;
  readonly #child: ImageChild;
  readonly #onBox: (box: Box) => void;
  #watching?: { image?: Element; stops: (() => void)[] };

  constructor(host: BaseElement, child: ImageChild, onBox: (box: Box) => void) {
    this.#host = host;
    this.#child = child;
    this.#onBox = onBox;
    host.addController(this);
  }

  /** Without an image the photos fill the element. */
  follow(image: HTMLImageElement | undefined): void {
    if (!this.#host.isConnected || (this.#watching && image === this.#watching.image)) return;
    this.hostDisconnected();
    const [anchor, frame, stage] = ['.anchor', '.frame', '.stage'].map((name) => this.#find(name));
    for (const { style } of [anchor, frame]) style.cssText = '';
    if (image) this.#anchorBeside(image);
    const onResize = (): void => {
      if (image) this.#layOver(image);
      const size = measure(stage);
      const covers = frame.style.objectFit === 'cover';
      if (size.width > 0 && size.height > 0) this.#onBox({ ...scaled(size, pixelRatio(stage)), covers });
    };
    const watched = image ? [image, containerOf(image)] : [stage];
    this.#watching = { image, stops: watched.map((element) => watchSize(element, onResize)) };
  }

  hostDisconnected(): void {
    this.#watching?.stops.forEach((stop) => stop());
    this.#watching = undefined;
  }

  #find(selector: string): HTMLElement {
    return this.#host.renderRoot.querySelector(selector)!;
  }

  /** The anchor has no size. It scrolls and moves with the image, with no script, since the same box contains them both. */
  #anchorBeside(image: Element): void {
    const style = getComputedStyle(image);
    const { position, zIndex, mixBlendMode } = style;
    // In a flex box or a grid, a float would take a place. Elsewhere the element may be inline, and WebKit loses what is positioned in that.
    const isAmongItems = /flex|grid/.test(getComputedStyle(containerOf(image)).display);
    const besideFlow = isAmongItems ? 'absolute' : 'relative';
    this.#host.setState('positioned', isAmongItems && !isOutOfFlow(style));
    Object.assign(this.#find('.anchor').style, {
      position: isOutOfFlow(style) ? position : besideFlow,
      zIndex: position === 'static' ? '' : zIndex,
      mixBlendMode,
    });
  }

  #layOver(image: Element): void {
    const { width, height, insets } = boxOf(image);
    // In print the image has made way, and the photo keeps the size that it has on the screen.
    if (width === 0 && windowOf(image).matchMedia('print').matches) return;
    this.#anchorBeside(image);
    const frame = this.#find('.frame');
    const { borderRadius, objectFit } = getComputedStyle(image);
    Object.assign(frame.style, {
      left: 0,
      top: 0,
      width: `${width}px`,
      height: `${height}px`,
      padding: insets.map((inset) => `${inset}px`).join(' '),
      borderRadius,
      // Photos are never stretched.
      objectFit: objectFit === 'cover' ? 'cover' : '',
      objectPosition: this.#child.objectPosition,
    });
    const { x, y } = localCentre(frame, image) ?? { x: 0, y: 0 };
    Object.assign(frame.style, { left: `${x - width / 2}px`, top: `${y - height / 2}px` });
  }
}
