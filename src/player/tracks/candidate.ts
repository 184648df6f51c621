import type { Source } from '../formats/source.js';
import { diagnose, type Fault } from './faults.js';
import type { ReadOptions } from './read-options.js';
import { prepareRetry } from './retry.js';
import type { Side } from './side.js';

/** A record that has been opened, and may replace the one that is on. */
export interface Candidate {
  /** What there is to play, if anything. */
  side?: Side;
  /** The first thing that would not. */
  fault?: Fault;
}

/** Measures a source, and notes its `failure`. Resolves to the fault, if it has one. */
export async function checkSource(source: Source, options: ReadOptions): Promise<Fault | undefined> {
  source.failure = await options.probe.measure(source, options);
  if (!source.failure) return undefined;
  const fault = await diagnose(source, source.failure, options);
  return (await prepareRetry(source, fault, options)) && source.kind !== 'list'
    ? checkSource(source, options)
    : fault;
}
