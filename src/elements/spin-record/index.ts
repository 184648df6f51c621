import { SpinRecord } from './spin-record.js';

SpinRecord.define();

export { TurnEvent } from '../shared/turn-event.js';
export { SpinRecord };
