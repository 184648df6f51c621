import { RecordPlayer } from '../../src/elements/record-player/record-player.ts';
import { useStandIns } from './stand-ins.mjs';
import { TimedEngine } from './timed-engine.mjs';

/** The players that these tests make have no media element, and play by the timers. */
export function useFakeEngine() {
  const replace = useStandIns();
  beforeEach(() => replace(RecordPlayer.prototype, 'createEngine', { value: () => new TimedEngine() }));
}
