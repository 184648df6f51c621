import type { Point, Size } from '../math/geometry.js';

/** An element's untransformed size and its `transform-origin`, to fractions of a pixel. Zeros if it has no box. */
export function measure(element: HTMLElement): Size & Point {
  const { width, height, transformOrigin } = getComputedStyle(element);
  const [x, y] = transformOrigin.split(' ');
  const pixels = (length = ''): number => (length.endsWith('px') && parseFloat(length)) || 0;
  return { width: pixels(width), height: pixels(height), x: pixels(x), y: pixels(y) };
}

/** Calls back when the element's size or the pixel ratio changes, until the returned function is called. */
export function watchSize(element: Element, changed: () => void): () => void {
  const observer = new ResizeObserver(changed);
  let ratio: MediaQueryList;
  const watchRatio = (): void => {
    ratio = matchMedia(`(resolution:${devicePixelRatio}dppx)`);
    ratio.onchange = () => {
      ratio.onchange = null;
      watchRatio();
      changed();
    };
  };
  observer.observe(element);
  watchRatio();
  return () => {
    observer.disconnect();
    ratio.onchange = null;
  };
}
