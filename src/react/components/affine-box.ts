// Generated from the JSDoc by `npm run api`.
'use client';
import { AffineBox as Element } from '../../elements/affine-box/affine-box.js';
import { createComponent } from '../create-component.js';

/** Puts any 2D transform on its content, and with `fit` takes up exactly the room that the result needs. */
export const AffineBox = createComponent('affine-box', Element, {
  events: [],
  times: [],
});
export type AffineBox = Element;
