import { diagnose, type Fault } from './faults.js';
import { measureSource } from './measure.js';
import type { Side } from './side.js';

/** What came of trying a record out before it replaces the one that is on. */
export interface Trial {
  /** What there is to play, if anything. */
  side?: Side;
  /** The first thing that would not. */
  fault?: Fault;
}

export async function tryFirstTrack(side: Side, crossOrigin: string | null): Promise<Trial> {
  const { source } = side.tracks[0];
  const code = await measureSource(source, crossOrigin);
  return code ? { fault: await diagnose(source, code, crossOrigin) } : { side };
}
