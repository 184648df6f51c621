import { quantity } from './quantities.js';

export const MAX_ZOOM = 256;

export const zoomFormat = /* @__PURE__ */ quantity(
  { '': 1, x: 1, '×': 1, '%': 0.01 },
  (zoom) => zoom % 1 === 0 && zoom >= 1 && zoom <= MAX_ZOOM,
  'a whole number from 1 to 256',
);

export const pixelFormat = /* @__PURE__ */ quantity(
  { '': 1, px: 1 },
  () => true,
  'a number of source pixels',
);
