import type { Matrix, Point, Size } from '../math/geometry.js';
import { project, type Projection, projectionOfCorners, reverse } from '../math/projection.js';
import { cssZoom, measure } from './measure.js';

/** Closer probes would be thrown off by rounding. Much further than the element, one might lie behind the viewer. */
const LEAST_PROBED_PX = 100;

const cornersOf = ({ width, height }: Size): Point[] => [
  { x: 0, y: 0 },
  { x: width, y: 0 },
  { x: 0, y: height },
  { x: width, y: height },
];

function probedSize(element: Element): Size {
  const { width, height } = measure(element);
  const probed = (length: number): number => Math.max(LEAST_PROBED_PX, Math.round(length));
  return { width: probed(width), height: probed(height) };
}

/**
 * From a positioned element's own pixels to the viewport's. It is read off four probes, so it takes in every
 * transform, perspective, zoom and scroll above the element, whatever shadow roots lie between.
 */
export function viewportProjection(element: HTMLElement): Projection {
  const unzoomed = 1 / cssZoom(element);
  const size = probedSize(element);
  const probes = cornersOf(size).map(({ x, y }) => {
    const probe = (element.shadowRoot ?? element).appendChild(document.createElement('i'));
    probe.style.cssText = `position:absolute;left:${x}px;top:${y}px;width:0;height:0`;
    // WebKit gives a zoomed element's rectangle in other units than a pointer's place, so we read an unzoomed one.
    probe.appendChild(document.createElement('i')).style.cssText =
      `position:absolute;left:0;top:0;zoom:${unzoomed}`;
    return probe;
  });
  const corners = probes.map((probe) => probe.firstElementChild!.getBoundingClientRect());
  probes.forEach((probe) => probe.remove());
  return projectionOfCorners(size, corners);
}

/** Where a pointer is in an element's own pixels; undefined if the element is flattened or hidden. */
export const localPoint = (element: HTMLElement, { clientX, clientY }: MouseEvent): Point | undefined =>
  project(reverse(viewportProjection(element)), { x: clientX, y: clientY });

/** Where the centre of something inside an element is, in that element's own pixels. */
export function localCentre(element: HTMLElement, inner: Element): Point | undefined {
  const projection = viewportProjection(element);
  const corners = cornersOf(measure(element)).map((corner) => project(projection, corner));
  // As fractions of the element's rectangle, which hold in whatever units the browser gives both.
  const outer = element.getBoundingClientRect();
  const box = inner.getBoundingClientRect();
  const centreOn = (axis: 'x' | 'y', side: 'width' | 'height'): number => {
    const places = corners.map((corner) => corner?.[axis] ?? NaN);
    const [first, last] = [Math.min(...places), Math.max(...places)];
    return first + ((last - first) * (box[axis] + box[side] / 2 - outer[axis])) / outer[side];
  };
  return project(reverse(projection), { x: centreOn('x', 'width'), y: centreOn('y', 'height') });
}

/** From one element's own pixels to another's, if both are drawn. Under perspective they have to lie in one plane. */
export function matrixBetween(from: HTMLElement, to: HTMLElement): Matrix | undefined {
  const size = probedSize(from);
  const [there, back] = [viewportProjection(from), reverse(viewportProjection(to))];
  const [origin, right, down] = cornersOf(size).map((corner) => {
    const onScreen = project(there, corner);
    return onScreen && project(back, onScreen);
  });
  if (!origin || !right || !down) return undefined;
  return {
    a: (right.x - origin.x) / size.width,
    b: (right.y - origin.y) / size.width,
    c: (down.x - origin.x) / size.height,
    d: (down.y - origin.y) / size.height,
    e: origin.x,
    f: origin.y,
  };
}
