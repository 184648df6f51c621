// Finding out how long sources are, and whether they play at all, by spare media elements.
import { copyFormats } from './source-children.js';
import { waitForLateFormat, waitForLateLength } from './late-metadata.js';
import type { Probe } from '../tracks/read-options.js';
import { canPlayType, unload } from './media.js';
import {
  hasLoadedNoAudio,
  leastPreload,
  longestReliableBytes,
  longestSafeTagBytes,
  PAST_ANY_END_SECONDS,
} from './quirks.js';
import type { Access } from '../formats/bytes.js';
import { withTimeout } from '../with-timeout.js';
import { converterFor } from './converters.js';
import { NOT_SUPPORTED } from '../tracks/faults.js';
import { hasAnEnd } from '../formats/request.js';
import type { Source } from '../formats/source.js';

/** To find its end, the whole file is read. */
const SCAN_MS = 120_000;

/** Resolves at that event, at an error, or when `signal` aborts. */
const next = (audio: HTMLAudioElement, type: string, signal?: AbortSignal): Promise<unknown> =>
  new Promise((resolve) => {
    for (const each of [type, 'error']) audio.addEventListener(each, resolve);
    signal?.addEventListener('abort', resolve, { once: true });
  });

const OGG_MARK = 'OggS\0';

/** A file that cannot be read is left for the media element to report. */
async function startsAsOgg(file: Blob): Promise<boolean> {
  const head = file.slice(0, OGG_MARK.length).text();
  return (await head.catch(() => '')) === OGG_MARK;
}

async function measureInElement(
  source: Source,
  { crossOrigin, signal }: Access,
): Promise<number | undefined> {
  const audio = new Audio();
  let hasNoFormat = false;
  audio.crossOrigin = crossOrigin;
  audio.preload = leastPreload(source);
  audio.append(
    ...copyFormats(source, () => {
      hasNoFormat = true;
      audio.dispatchEvent(new Event('error'));
    }),
  );
  if (!source.formats) audio.src = source.src;
  await withTimeout(next(audio, 'loadedmetadata', signal));
  await waitForLateFormat(audio);
  await waitForLateLength(audio);
  const isEndless = audio.duration === Infinity && !hasLoadedNoAudio(audio);
  if (isEndless && (await hasAnEnd(source, crossOrigin)) && !signal?.aborted) {
    audio.currentTime = PAST_ANY_END_SECONDS;
    await withTimeout(next(audio, 'durationchange', signal), SCAN_MS);
  }
  const code = hasNoFormat || hasLoadedNoAudio(audio) ? NOT_SUPPORTED : audio.error?.code;
  if (!code && !signal?.aborted) source.duration ||= audio.duration;
  if (source.formats && audio.duration) source.src = audio.currentSrc;
  audio.replaceChildren();
  unload(audio);
  return code;
}

async function measure(source: Source, access: Access): Promise<number | undefined> {
  const duration = await converterFor(source)?.()
    .then((converter) => converter.measure(source, access))
    .catch(() => NaN);
  if (source.file) source.isOgg ??= await startsAsOgg(source.file);
  if (!duration) return access.signal?.aborted ? undefined : measureInElement(source, access);
  source.duration = duration;
  return undefined;
}

export const mediaProbe: Probe = {
  measure,
  canPlayType,
  converts: (source) => converterFor(source) !== undefined,
  longestSafeTagBytes,
  longestReliableBytes,
};
