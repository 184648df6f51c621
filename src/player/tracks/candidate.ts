import type { Source } from '../formats/source.js';
import { diagnose, type Fault } from './faults.js';
import type { Probe, ReadOptions } from './read-options.js';
import type { Side } from './side.js';

/** A record that has been opened, and may replace the one that is on. */
export interface Candidate {
  /** What there is to play, if anything. */
  side?: Side;
  /** The first thing that would not. */
  fault?: Fault;
}

/** Notes what a refused source has turned out to be. Returns whether that is news, and so worth another try. */
export function learnKind(source: Source, { kind }: Fault, probe: Probe): boolean {
  if (!kind || source.kind || probe.converts(source)) return false;
  source.kind = kind;
  return true;
}

/** Measures a source, and notes its `failure`. Resolves to the fault, if it has one. */
export async function checkSource(source: Source, options: ReadOptions): Promise<Fault | undefined> {
  source.failure = await options.probe.measure(source, options);
  if (!source.failure) return undefined;
  const fault = await diagnose(source, source.failure, options);
  return learnKind(source, fault, options.probe) && source.kind !== 'list'
    ? checkSource(source, options)
    : fault;
}
