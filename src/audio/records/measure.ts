// Finding out how long sources are, and whether they play at all.
import { hasLoadedNoAudio, leastPreload } from '../quirks.js';
import { withTimeout } from '../with-timeout.js';
import { NOT_SUPPORTED } from './faults.js';
import type { Side } from './side.js';
import { fileName, type Source } from './track.js';

/** Has a media element load no more of a source than its length needs. */
export function cue(media: HTMLMediaElement, source: Source): void {
  media.preload = leastPreload(fileName(source));
  media.src = source.src;
}

/** Has a media element let go of its source. */
export function unload(media: HTMLMediaElement): void {
  media.removeAttribute('src');
  media.load();
}

/** Notes a source's duration, using a spare element. Resolves to a `MediaError` code if it cannot be played. */
export async function measureSource(source: Source, crossOrigin: string | null): Promise<number | undefined> {
  const audio = new Audio();
  audio.crossOrigin = crossOrigin;
  cue(audio, source);
  await withTimeout(
    new Promise((resolve) => {
      audio.onloadedmetadata = resolve;
      audio.onerror = resolve;
    }),
  );
  const code = hasLoadedNoAudio(audio) ? NOT_SUPPORTED : audio.error?.code;
  if (!code) source.duration ||= audio.duration;
  unload(audio);
  return code;
}

/** Measures the tracks of unknown length, one at a time, for as long as the side is in use. */
export async function measureTracks(
  side: Side,
  crossOrigin: string | null,
  onMeasured: () => void,
): Promise<void> {
  for (const { source } of side.tracks) {
    if (side.discarded) return;
    if (source.duration) continue;
    await measureSource(source, crossOrigin);
    onMeasured();
  }
}
