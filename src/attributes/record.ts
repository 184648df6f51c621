import { RECORD_DIAMETERS, type RecordSize } from '../math/record-sizes.js';
import type { Format } from './format.js';
import { quantity } from './quantities.js';

export const sizeFormat = /* @__PURE__ */ quantity(
  { '': 1, '"': 1, '″': 1, '”': 1, in: 1, inch: 1, '-inch': 1 },
  (inches) => inches in RECORD_DIAMETERS,
  '7, 10 or 12',
) as Format<RecordSize>;
