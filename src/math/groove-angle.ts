// Where an arm has to point for its stylus to lie on a record's groove.
import type { Matrix, Point, Size } from './geometry.js';
import { apply } from './matrix.js';
import { clamp, cosDegrees, sinDegrees } from './numbers.js';
import type { RecordDiameters } from './record-sizes.js';
import { grooveRadius } from './tonearm.js';

/** An element's box, with the point that it turns about. */
export interface Placed extends Size {
  pivot: Point;
}

export interface Reach {
  arm: Placed;
  /** In the arm's pixels, at 0°. */
  stylus: Point;
  record: Placed;
  /** From the arm's pixels to the record's. */
  toRecord: Matrix;
  diameters: RecordDiameters;
  progress: number;
  rest: number;
  min: number;
  max: number;
}

const HALVINGS = 20;

/** Of a picture of the page's own: the end that is further from the pivot. */
export const usualStylus = ({ width, height, pivot }: Placed): Point => ({
  x: width / 2,
  y: pivot.y > height / 2 ? 0 : height,
});

/** How far outside the groove the stylus is, in the record's pixels. */
function missAt({ arm, stylus, record, toRecord, diameters, progress }: Reach, degrees: number): number {
  const cos = cosDegrees(degrees);
  const sin = sinDegrees(degrees);
  const x = arm.pivot.x + (stylus.x - arm.pivot.x) * cos - (stylus.y - arm.pivot.y) * sin;
  const y = arm.pivot.y + (stylus.x - arm.pivot.x) * sin + (stylus.y - arm.pivot.y) * cos;
  const onRecord = apply(toRecord, { x, y });
  const radius =
    (Math.min(record.width, record.height) * grooveRadius(diameters, clamp(progress, 0, 1))) / diameters.disc;
  return (
    Math.sqrt(Math.pow(onRecord.x - record.pivot.x, 2) + Math.pow(onRecord.y - record.pivot.y, 2)) - radius
  );
}

/** Between two angles that lie on either side of the groove. */
function crossing(reach: Reach, from: number, to: number): number {
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (from + to) / 2;
    if (missAt(reach, from) * missAt(reach, middle) > 0) from = middle;
    else to = middle;
  }
  return (from + to) / 2;
}

/**
 * The angle nearest the rest that meets the groove, or else the one that comes nearest to it. It searches, and has no
 * formula, because under two different transforms the groove is an ellipse to the arm.
 */
export function grooveAngle(reach: Reach): { angle: number; reaches: boolean } {
  let nearest = reach.rest;
  for (let away = 0; away < 360; away++) {
    for (let side = 1; side >= -1; side -= 2) {
      const from = clamp(reach.rest + side * away, reach.min, reach.max);
      const to = clamp(from + side, reach.min, reach.max);
      if (missAt(reach, from) * missAt(reach, to) <= 0)
        return { angle: crossing(reach, from, to), reaches: true };
      if (Math.abs(missAt(reach, to)) < Math.abs(missAt(reach, nearest)) - 1e-9) nearest = to;
    }
  }
  return { angle: nearest, reaches: false };
}
