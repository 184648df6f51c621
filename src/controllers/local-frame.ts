import type { Matrix, Point } from '../math/geometry.js';
import { apply, invert, isSingular } from '../math/matrix.js';

const PROBE_PX = 1000;

/**
 * The matrix from a positioned element's own pixels to the viewport's. It is read off three probes, so it
 * takes in every transform, zoom and scroll above the element, whatever shadow roots lie between.
 */
function viewportMatrix(element: HTMLElement): Matrix {
  const probes = [
    [0, 0],
    [PROBE_PX, 0],
    [0, PROBE_PX],
  ].map(([x, y]) => {
    const probe = element.appendChild(document.createElement('i'));
    probe.style.cssText = `position:absolute;left:${x}px;top:${y}px`;
    return probe;
  });
  const [origin, right, down] = probes.map((probe) => probe.getBoundingClientRect());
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
