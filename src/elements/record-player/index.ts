// First, or it would never run.
import '../../player/engines/worklet/merged-bundle.js';
import { RecordPlayer } from './record-player.js';

RecordPlayer.define();

export { RecordPlayer };
