import type { Point, Size } from '../math/geometry.js';
import { windowOf } from './own-window.js';

/** An element's untransformed size and its `transform-origin`, to fractions of a pixel. Zeros if it has no box. */
export function measure(element: Element): Size & Point {
  const { width, height, transformOrigin } = getComputedStyle(element);
  const [x, y] = transformOrigin.split(' ');
  const pixels = (length = ''): number => (length.endsWith('px') && parseFloat(length)) || 0;
  return { width: pixels(width), height: pixels(height), x: pixels(x), y: pixels(y) };
}

/** Not by `instanceof`, since each window has its own classes. */
export const isElement = (node: Node | undefined): node is Element => node?.nodeType === Node.ELEMENT_NODE;

/** An element and all that it is drawn inside, through slots and shadow roots. */
export function selfAndAncestors(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  return isElement(parent) ? [element, ...selfAndAncestors(parent)] : [element];
}

/** The product of the CSS `zoom` of an element and of all that it is drawn inside. */
export const cssZoom = (element: Element): number =>
  element.currentCSSZoom ??
  selfAndAncestors(element).reduce((zoom, each) => zoom * (parseFloat(getComputedStyle(each).zoom) || 1), 1);

/** How many pixels of the screen one of an element's CSS pixels covers, transforms aside. */
export const pixelRatio = (element: Element): number => windowOf(element).devicePixelRatio * cssZoom(element);

/** Where the browser can tell of it, the box in device pixels, which also changes with CSS `zoom`. */
export const finestBox = (): ResizeObserverOptions => ({
  box:
    'devicePixelContentBoxSize' in ResizeObserverEntry.prototype ? 'device-pixel-content-box' : 'content-box',
});
