import type { Side } from './side.js';
import { fileName, type Source, type Tags, type Track } from './track.js';

const OTHER_FORMATS = /\.(flac|m4[ab]|mp4|mov|mka|webm|wav|og[ag]|opus|aac)$/i;

/** Most files are MP3s, whose reader is a fraction of the one for every format. */
async function readTags(source: Source, crossOrigin: string | null, signal?: AbortSignal): Promise<Tags> {
  if (!OTHER_FORMATS.test(fileName(source))) {
    // A page may have copied only the parts that there were before this one.
    const mp3 = await import('../reading/mp3-reader.js').catch(() => undefined);
    const tags = await mp3?.readMp3Tags(source, crossOrigin, signal);
    if (tags) return tags;
  }
  const { readAnyTags } = await import('../reading/reader.js');
  return readAnyTags(source, crossOrigin, signal);
}

/** Reads a source's tags, once. Without tags, or the part that reads them, a track goes by its file's name. */
export async function loadTags(
  source: Source,
  crossOrigin: string | null,
  signal?: AbortSignal,
): Promise<void> {
  if (source.tags) return;
  source.tags = {};
  try {
    source.tags = await readTags(source, crossOrigin, signal);
  } catch {
    // The empty tags stand, unless we were only called away.
    if (signal?.aborted) source.tags = undefined;
  }
}

/** Not if the page has said all that shows, nor for a live stream, whose bytes never end. */
export function wantsTags(side: Side, track: Track): boolean {
  const { label, cover } = side.details;
  const fullyDescribed = label && cover && (track.title || !side.isAlbum);
  return !fullyDescribed && Number.isFinite(track.source.duration);
}
