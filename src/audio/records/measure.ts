// Finding out how long sources are, and whether they play at all.
import { hasLoadedNoAudio, leastPreload } from '../quirks.js';
import { withTimeout } from '../with-timeout.js';
import { NOT_SUPPORTED } from './faults.js';
import { fileName, type Source } from './track.js';

/** Has a media element let go of its source. */
export function unload(media: HTMLMediaElement): void {
  media.removeAttribute('src');
  media.load();
}

/** Notes a source's duration, using a spare element. Resolves to a `MediaError` code if it cannot be played. */
export async function measureSource(
  source: Source,
  crossOrigin: string | null,
  signal?: AbortSignal,
): Promise<number | undefined> {
  const audio = new Audio();
  audio.crossOrigin = crossOrigin;
  audio.preload = leastPreload(fileName(source));
  audio.src = source.src;
  await withTimeout(
    new Promise((resolve) => {
      audio.onloadedmetadata = resolve;
      audio.onerror = resolve;
      signal?.addEventListener('abort', resolve, { once: true });
    }),
  );
  const code = hasLoadedNoAudio(audio) ? NOT_SUPPORTED : audio.error?.code;
  if (!code) source.duration ||= audio.duration;
  unload(audio);
  return code;
}
