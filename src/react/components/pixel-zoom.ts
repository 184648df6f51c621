// Generated from the JSDoc by `npm run api`.
'use client';
import { PixelZoom as Element } from '../../elements/pixel-zoom/pixel-zoom.js';
import { createComponent } from '../create-component.js';

/** Enlarges an image so that each pixel is an exact square. CSS sets its size. */
export const PixelZoom = createComponent('pixel-zoom', Element, {
  events: ['Input', 'Pixel', 'Error'],
  times: [],
});
export type PixelZoom = Element;
