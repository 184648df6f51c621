export { applyAll, type Coordinates } from './apply-all.js';
export { decompose, type Decomposition } from './decompose.js';
export { envelope } from './envelope.js';
export { filterPlacement, type FilterPlacement } from './filter-placement.js';
export { frameStack, type FrameStack } from './frame-stack.js';
export type { Box, Matrix, Point, Size } from './geometry.js';
export { apply, compose, identity, invert, rotate, scale, skew, toCss, translate } from './matrix.js';
export { parseTransform } from './parse-transform.js';
export { fromXform, toXform, type Xform } from './xform.js';
