import { RecordSleeve } from './record-sleeve.js';

RecordSleeve.define();

export { RecordSleeve };
