export { PivotArm } from './pivot-arm/pivot-arm.js';
export { TurnEvent } from './shared/turn-event.js';
export { SpinRecord } from './spin-record/spin-record.js';
