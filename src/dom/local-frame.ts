import { envelope } from '../math/envelope.js';
import type { Matrix, Point } from '../math/geometry.js';
import { apply, invert, isSingular } from '../math/matrix.js';
import { cssZoom, measure } from './measure.js';

const PROBE_PX = 1000;

/**
 * The matrix from a positioned element's own pixels to the viewport's. It is read off three probes, so it
 * takes in every transform, zoom and scroll above the element, whatever shadow roots lie between.
 */
export function viewportMatrix(element: HTMLElement): Matrix {
  const unzoomed = 1 / cssZoom(element);
  const probes = [
    [0, 0],
    [PROBE_PX, 0],
    [0, PROBE_PX],
  ].map(([x, y]) => {
    const probe = (element.shadowRoot ?? element).appendChild(document.createElement('i'));
    probe.style.cssText = `position:absolute;left:${x}px;top:${y}px;width:0;height:0`;
    // WebKit gives a zoomed element's rectangle in other units than a pointer's place, so we read an unzoomed one.
    probe.appendChild(document.createElement('i')).style.cssText =
      `position:absolute;left:0;top:0;zoom:${unzoomed}`;
    return probe;
  });
  const [origin, right, down] = probes.map((probe) => probe.firstElementChild!.getBoundingClientRect());
  probes.forEach((probe) => probe.remove());
  const { x: e, y: f } = origin;
  return {
    a: (right.x - e) / PROBE_PX,
    b: (right.y - f) / PROBE_PX,
    c: (down.x - e) / PROBE_PX,
    d: (down.y - f) / PROBE_PX,
    e,
    f,
  };
}

/** Where a pointer is in an element's own pixels; undefined if the element is flattened or hidden. */
export function localPoint(element: HTMLElement, { clientX, clientY }: MouseEvent): Point | undefined {
  const matrix = viewportMatrix(element);
  return isSingular(matrix) ? undefined : apply(invert(matrix), { x: clientX, y: clientY });
}

/** Where the centre of something inside an element is, in that element's own pixels. */
export function localCentre(element: HTMLElement, inner: Element): Point | undefined {
  const matrix = viewportMatrix(element);
  if (isSingular(matrix)) return undefined;
  // As fractions of the element's rectangle, which hold in whatever units the browser gives both.
  const outer = element.getBoundingClientRect();
  const { x, y, width, height } = inner.getBoundingClientRect();
  const drawn = envelope(matrix, measure(element));
  return apply(invert(matrix), {
    x: drawn.x + (drawn.width * (x + width / 2 - outer.x)) / outer.width,
    y: drawn.y + (drawn.height * (y + height / 2 - outer.y)) / outer.height,
  });
}
