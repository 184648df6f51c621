// Generated from the JSDoc by `npm run api`.
'use client';
import { SpinWheel as Element } from '../../elements/spin-wheel/spin-wheel.js';
import { createComponent } from '../create-component.js';

/** A prize wheel, with a wedge for each `<option>` child. An option may have `value`, `label`, `disabled`, `hidden`, `data-weight`, `data-color` and `data-image`. */
export const SpinWheel = createComponent('spin-wheel', Element, {
  events: ['BeforeSpin', 'Step', 'Result', 'Error'],
  times: ['spin-down'],
});
export type SpinWheel = Element;
