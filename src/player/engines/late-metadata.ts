import { isFormatLate, isLengthLate } from './quirks.js';
import { sleep } from '../sleep.js';
import type { Media } from './media.js';

const LOOK_EVERY_MS = 50;
/** A file may really be empty. */
const LENGTH_PATIENCE_MS = 2000;
/** A stream may trickle in. */
const FORMAT_PATIENCE_MS = 5000;

async function waitWhile(isLate: () => boolean, patienceMs: number): Promise<void> {
  for (let waitedMs = 0; isLate() && waitedMs < patienceMs; waitedMs += LOOK_EVERY_MS)
    await sleep(LOOK_EVERY_MS);
}

/** Resolves once a media element that has its metadata also gives its length. */
export const waitForLateLength = (media: Media): Promise<void> =>
  waitWhile(() => isLengthLate(media), LENGTH_PATIENCE_MS);

/** Resolves once a media element that has its metadata also knows whether that is audio. */
export const waitForLateFormat = (media: Media): Promise<void> =>
  waitWhile(() => isFormatLate(media), FORMAT_PATIENCE_MS);
