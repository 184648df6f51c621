import { PivotArm } from './pivot-arm.js';

PivotArm.define();

export { TurnEvent } from '../shared/turn-event.js';
export { PivotArm };
