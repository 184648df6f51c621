// Generated from the JSDoc by `npm run api`.
'use client';
import { RecordDeck as Element } from '../../elements/record-deck/record-deck.js';
import { createComponent } from '../create-component.js';

/** A turntable that shows what is playing somewhere else. It makes no sound. */
export const RecordDeck = createComponent('record-deck', Element, {
  events: [],
  times: [],
});
export type RecordDeck = Element;
