// Generated from the JSDoc by `npm run api`.
'use client';
import { PivotDial as Element } from '../../elements/pivot-dial/pivot-dial.js';
import { createComponent } from '../create-component.js';

/** A round gauge in place of `<meter>`, or with `interactive` a round slider or a knob in place of `<input type="range">`. Its `<option value label>` children name marks. */
export const PivotDial = createComponent('pivot-dial', Element, {
  events: ['Grab', 'Input', 'Release', 'Change', 'Settle'],
  times: ['swing-time'],
});
export type PivotDial = Element;
