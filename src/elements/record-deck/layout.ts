// The deck from above, in millimetres.
import type { Point } from '../../math/geometry.js';
import { cosDegrees, sinDegrees } from '../../math/numbers.js';
import { armOffset, PIVOT_TO_SPINDLE, stylusRadius } from '../../math/tonearm.js';

export const DECK_WIDTH = 450;
export const DECK_DEPTH = 360;
export const SPINDLE: Point = { x: 182, y: 180 };

/** The arm hangs straight down on its rest. At this angle it would point at the spindle. */
const TO_SPINDLE = 62;
export const ARM_PIVOT: Point = {
  x: SPINDLE.x + PIVOT_TO_SPINDLE * sinDegrees(TO_SPINDLE),
  y: SPINDLE.y - PIVOT_TO_SPINDLE * cosDegrees(TO_SPINDLE),
};

export const armAngleAt = (radius: number): number => TO_SPINDLE - armOffset(radius);
export const radiusUnderArm = (degrees: number): number => stylusRadius(TO_SPINDLE - degrees);
