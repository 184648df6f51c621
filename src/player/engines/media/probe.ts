// Finding out how long sources are, and whether they play at all, by spare media elements.
import { tagsFile } from '../../formats/lazy-files.js';
import { type Access, hasAnEnd } from '../../formats/request.js';
import type { Source } from '../../formats/source.js';
import { NOT_SUPPORTED } from '../../tracks/faults.js';
import type { Probe } from '../../tracks/read-options.js';
import { withTimeout } from '../../with-timeout.js';
import { browser } from '../browsers/browser.js';
import { canPlayType, unload } from '../element/media.js';
import { converterFor } from './converters.js';
import { SecondChances } from './second-chances.js';
import { copyFormats } from './source-children.js';

/** To find its end, the whole file is read. */
const SCAN_MS = 120_000;
/** A source that is slower than this is taken to play. */
const OPENING_MS = 4000;
/** Chromium calls a file with no length in its header endless, until a seek has taken it past the end. */
const PAST_ANY_END_SECONDS = 1e7;

async function measureInElement(
  source: Source,
  { crossOrigin, signal }: Access,
): Promise<number | undefined> {
  const audio = new Audio();
  let hasNoFormat = false;
  let look = (): void => {};
  const watched = browser().watch(audio, () => look());
  const errorOf = (): number | undefined => (hasNoFormat ? NOT_SUPPORTED : watched.snapshot.error);
  const until = (isKnown: (duration: number) => boolean): Promise<unknown> =>
    new Promise((resolve) => {
      look = () => (errorOf() || isKnown(watched.snapshot.duration)) && resolve(undefined);
      signal?.addEventListener('abort', resolve, { once: true });
    });
  const onNoFormat = (): void => {
    hasNoFormat = true;
    look();
  };
  audio.crossOrigin = crossOrigin;
  audio.preload = browser().leastPreload(source);
  audio.append(...copyFormats(source, onNoFormat));
  if (!source.formats) audio.src = source.src;

  const opened = until((duration) => duration >= 0);
  await withTimeout(opened, OPENING_MS);
  // The element has its metadata, and the verdict on that is on its way.
  if (audio.readyState > 0) await opened;
  if (watched.snapshot.duration === Infinity && (await hasAnEnd(source, crossOrigin)) && !signal?.aborted) {
    audio.currentTime = PAST_ANY_END_SECONDS;
    await withTimeout(until(Number.isFinite), SCAN_MS);
  }
  const code = errorOf() ?? (browser().hasNoSound?.(audio) ? NOT_SUPPORTED : undefined);
  const { duration } = watched.snapshot;
  if (!code && !signal?.aborted) source.duration ||= duration;
  if (source.formats && duration) source.src = audio.currentSrc;
  watched.dispose();
  audio.replaceChildren();
  unload(audio);
  return code;
}

async function measure(source: Source, access: Access): Promise<number | undefined> {
  const duration = await converterFor(source)?.()
    .then((converter) => converter.measure(source, access))
    .catch(() => NaN);
  if (duration) {
    source.duration = duration;
    return undefined;
  }
  await browser().inspect?.(source);
  const chances = new SecondChances(source);
  while (!access.signal?.aborted) {
    const code = await measureInElement(source, access);
    if (code !== NOT_SUPPORTED || !(await chances.next(access.crossOrigin))) return code;
  }
  return undefined;
}

export const mediaProbe: Probe = {
  measure,
  isIncomplete: async (source, access) =>
    !!(await withTimeout(tagsFile.load().then(({ isIncomplete }) => isIncomplete(source, access)))),
  canPlayType,
  converts: (source) => converterFor(source) !== undefined,
};
