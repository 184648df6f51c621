// Whether sources play, before they go on.
import { diagnose, type Fault } from './faults.js';
import { measureSource } from './measure.js';
import type { Reading } from './tags.js';
import type { Source } from './track.js';
import { learnKind, type Trial, tryLists } from './trial.js';

const TRIED_OF_A_LIST = 10;

/** Measures a source, and notes its `failure`. Resolves to the fault, if it has one. */
export async function checkSource(source: Source, crossOrigin: string | null): Promise<Fault | undefined> {
  source.failure = await measureSource(source, { crossOrigin });
  if (!source.failure) return undefined;
  const fault = await diagnose(source, source.failure, crossOrigin);
  return learnKind(source, fault) && source.kind === 'aiff' ? checkSource(source, crossOrigin) : fault;
}

/** A record that is to interrupt another has to have something that plays among its first tracks. */
export async function tryOut(trial: Trial, reading: Reading): Promise<Trial> {
  const { side } = trial;
  if (!side) return trial;
  const tried = side.listed.slice(0, side.options.skipsFailures ? TRIED_OF_A_LIST : 1);
  let fault: Fault | undefined;
  for (const source of new Set(tried.map((track) => track.source))) {
    const found = await checkSource(source, reading.crossOrigin);
    if (!found) return trial;
    fault ??= found;
  }
  if (fault?.kind !== 'list' || side.options.skipsFailures) return { fault };
  return tryOut(await tryLists(side.listed, side.details, reading), reading);
}
