// Whether a source that has failed is worth another try.
import { askForRange } from '../formats/request.js';
import type { Source } from '../formats/source.js';
import { withTimeout } from '../with-timeout.js';
import type { Fault } from './faults.js';
import type { Probe, ReadOptions } from './read-options.js';

const MOST_RETRIES = 3;

/** Notes what a refused source has turned out to be. Returns whether that is news. */
function learnKind(source: Source, { kind }: Fault, probe: Probe): boolean {
  if (!kind || source.kind || probe.converts(source)) return false;
  source.kind = kind;
  return true;
}

async function mayBeChance(
  source: Source,
  fault: Fault,
  { crossOrigin, probe }: ReadOptions,
): Promise<boolean> {
  const reliableBytes = probe.longestReliableBytes();
  const isUnexplained = fault.cause === 'unplayable' && !fault.wording;
  if (reliableBytes === Infinity || !(isUnexplained || fault.cause === 'lost')) return false;
  const response = await withTimeout(askForRange(source.src, '0-', crossOrigin));
  const isLong = Number(response?.headers.get('content-length')) > reliableBytes;
  // From a host that sends ranges, a connection that seems lost really is.
  return isLong && (isUnexplained || response?.status === 200);
}

/** Notes on the source what another try needs to know. Resolves to whether there is to be one. */
export async function prepareRetry(source: Source, fault: Fault, options: ReadOptions): Promise<boolean> {
  if (learnKind(source, fault, options.probe)) return true;
  const { retries = 0 } = source;
  const triesAgain = retries < MOST_RETRIES && (await mayBeChance(source, fault, options));
  source.retries = triesAgain ? retries + 1 : 0;
  return triesAgain;
}
