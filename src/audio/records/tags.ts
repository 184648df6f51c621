import type { Side } from './side.js';
import type { Source, Track } from './track.js';

/** Reads a source's tags, once. Without tags, or the part that reads them, a track goes by its file's name. */
export async function loadTags(source: Source, crossOrigin: string | null): Promise<void> {
  if (source.tags) return;
  source.tags = {};
  try {
    const { readTags } = await import('../reading/reader.js');
    source.tags = await readTags(source, crossOrigin);
  } catch {
    // The empty tags stand.
  }
}

/** Not if the page has said all that shows, nor for a live stream, whose bytes never end. */
export function wantsTags(side: Side, track: Track): boolean {
  const { label, cover } = side.details;
  const fullyDescribed = label && cover && (track.title || !side.isAlbum);
  return !fullyDescribed && Number.isFinite(track.source.duration);
}
