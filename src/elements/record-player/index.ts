import { RecordPlayer } from './record-player.js';

RecordPlayer.define();

export { RecordPlayer };
