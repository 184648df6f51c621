import { PivotArm } from './pivot-arm.js';

PivotArm.define();

export { PivotArm };
