import { cosDegrees, DEGREES_PER_RADIAN } from './numbers.js';
import type { RecordDiameters } from './record-sizes.js';

/** Millimetres from the arm's pivot to its stylus, and to the spindle. */
const ARM_LENGTH = 230;
export const PIVOT_TO_SPINDLE = 215;

const SUM_OF_SQUARES = ARM_LENGTH ** 2 + PIVOT_TO_SPINDLE ** 2;
const TWICE_PRODUCT = 2 * ARM_LENGTH * PIVOT_TO_SPINDLE;

/** Degrees between the arm and the line from its pivot to the spindle, by the law of cosines. */
export const armOffset = (radius: number): number =>
  Math.acos((SUM_OF_SQUARES - radius ** 2) / TWICE_PRODUCT) * DEGREES_PER_RADIAN;

export const stylusRadius = (offset: number): number =>
  Math.sqrt(SUM_OF_SQUARES - TWICE_PRODUCT * cosDegrees(offset));

/** The radius of the groove `progress` (0 to 1) of the way through a side. It falls evenly with time. */
export const grooveRadius = ({ musicStart, musicEnd }: RecordDiameters, progress: number): number =>
  (musicStart + (musicEnd - musicStart) * progress) / 2;

/** Below 0 on the lead-in, and above 1 on the run-out. */
export const grooveProgress = ({ musicStart, musicEnd }: RecordDiameters, radius: number): number =>
  (2 * radius - musicStart) / (musicEnd - musicStart);
