// How a flat box lies on the screen under any CSS transform, perspective included.
import type { Point, Size } from './geometry.js';

/** Three rows of three, for points written as (x, y, 1). */
export type Projection = readonly number[];

/** The one that takes a box's top left, top right, bottom left and bottom right to these points. */
export function projectionOfCorners(
  { width, height }: Size,
  [origin, right, down, far]: Point[],
): Projection {
  const across = { x: right.x - far.x, y: right.y - far.y };
  const along = { x: down.x - far.x, y: down.y - far.y };
  // How far the corners are from a parallelogram. Without perspective it is 0.
  const bend = { x: origin.x - right.x - down.x + far.x, y: origin.y - right.y - down.y + far.y };
  const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
  const depthRight = cross(bend, along) / cross(across, along);
  const depthDown = cross(across, bend) / cross(across, along);
  const row = (axis: 'x' | 'y'): number[] => [
    (right[axis] * (1 + depthRight) - origin[axis]) / width,
    (down[axis] * (1 + depthDown) - origin[axis]) / height,
    origin[axis],
  ];
  return [...row('x'), ...row('y'), depthRight / width, depthDown / height, 1];
}

export function reverse([a, b, c, d, e, f, g, h, i]: Projection): Projection {
  // prettier-ignore
  const cofactors = [
    e * i - f * h, c * h - b * i, b * f - c * e,
    f * g - d * i, a * i - c * g, c * d - a * f,
    d * h - e * g, b * g - a * h, a * e - b * d,
  ];
  const determinant = a * cofactors[0] + b * cofactors[3] + c * cofactors[6];
  return cofactors.map((cofactor) => cofactor / determinant);
}

/** Undefined past the horizon, and for a box that is flattened. */
export function project([a, b, c, d, e, f, g, h, i]: Projection, { x, y }: Point): Point | undefined {
  const depth = g * x + h * y + i;
  const point = { x: (a * x + b * y + c) / depth, y: (d * x + e * y + f) / depth };
  return depth > 0 && isFinite(point.x + point.y) ? point : undefined;
}
