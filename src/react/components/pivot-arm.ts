// Generated from the JSDoc by `npm run api`.
'use client';
import { PivotArm as Element } from '../../elements/pivot-arm/pivot-arm.js';
import { createComponent } from '../create-component.js';

/** An arm on a pivot: a tonearm, or with your own content a gauge's needle, a clock's hand or a knob. */
export const PivotArm = createComponent('pivot-arm', Element, {
  events: ['Grab', 'Input', 'Release', 'Change', 'Settle', 'Error'],
  times: ['swing-time'],
});
export type PivotArm = Element;
