// Generated from the JSDoc by `npm run api`.
'use client';
import { SpinRecord as Element } from '../../elements/spin-record/spin-record.js';
import { createComponent } from '../create-component.js';

/** A record that spins, or anything else put inside it. */
export const SpinRecord = createComponent('spin-record', Element, {
  events: ['Grab', 'Input', 'Release', 'Change', 'Settle', 'Error'],
  times: ['spin-up', 'spin-down'],
});
export type SpinRecord = Element;
