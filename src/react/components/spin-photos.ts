// Generated from the JSDoc by `npm run api`.
'use client';
import { SpinPhotos as Element } from '../../elements/spin-photos/spin-photos.js';
import { createComponent } from '../create-component.js';

/** A 360° view of a product, from photos that go once round it. */
export const SpinPhotos = createComponent('spin-photos', Element, {
  events: ['Load', 'Error', 'Grab', 'Input', 'Release', 'Change', 'Settle'],
  times: [],
});
export type SpinPhotos = Element;
