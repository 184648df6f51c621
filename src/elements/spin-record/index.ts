import { SpinRecord } from './spin-record.js';

SpinRecord.define();

export { SpinRecord };
