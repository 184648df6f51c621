import { MAX_LIST_BYTES } from '../../formats/lists/read-list.js';
import type { ReadOptions } from '../read-options.js';
import { diagnose, type Fault, NOT_SUPPORTED } from '../faults.js';
import type { Source } from '../../formats/source.js';

/** For what is wrong with no file's sound. */
export const faultOf = (
  cause: Fault['cause'],
  wording: Fault['wording'],
  more: Partial<Fault> = {},
): Fault => ({
  cause,
  wording,
  name: '',
  code: NOT_SUPPORTED,
  ...more,
});

export const tooLong = (name: string): Fault =>
  faultOf('oversized', 'longList', { name, limit: MAX_LIST_BYTES / 1e6 });

/** One fault for all that went wrong: the first, with how many there were. */
export async function summarise(
  known: Fault[],
  sources: Source[],
  options: ReadOptions,
): Promise<Fault | undefined> {
  const failed = sources.filter(({ failure }) => failure);
  const first =
    known.at(0) ?? (failed.length > 0 ? await diagnose(failed[0], failed[0].failure!, options) : undefined);
  return first && { ...first, count: known.length + failed.length };
}
