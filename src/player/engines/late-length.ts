import { isFormatLate, isLengthLate } from './quirks.js';
import { sleep } from '../sleep.js';
import type { Media } from './media.js';

const LOOK_EVERY_MS = 50;
/** A file may really be empty. */
const PATIENCE_MS = 2000;

/** Resolves once a media element that has its metadata also gives its length. */
export async function waitForLateLength(media: Media): Promise<void> {
  const isLate = (): boolean => isLengthLate(media) || isFormatLate(media);
  for (let waitedMs = 0; isLate() && waitedMs < PATIENCE_MS; waitedMs += LOOK_EVERY_MS)
    await sleep(LOOK_EVERY_MS);
}
