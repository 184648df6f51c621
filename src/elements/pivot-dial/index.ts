import { PivotDial } from './pivot-dial.js';

PivotDial.define();

export { TurnEvent } from '../shared/turn-event.js';
export { PivotDial };
