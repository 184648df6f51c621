// Generated from the JSDoc by `npm run api`.
'use client';
import { RecordSleeve as Element } from '../../elements/record-sleeve/record-sleeve.js';
import { createComponent } from '../create-component.js';

/** A record in its sleeve. Click it or drag it onto a `<record-player>`, or give it `href` to make it a link. Its `<a href>` children are tracks. */
export const RecordSleeve = createComponent('record-sleeve', Element, {
  events: ['Error'],
  times: [],
});
export type RecordSleeve = Element;
