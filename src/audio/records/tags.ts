import type { Access } from '../reading/bytes.js';
import type { Side } from './side.js';
import type { Source, Tags, Track } from './track.js';

/** How to read what is inside a source. */
export interface Reading extends Access {
  /** The page's and the visitor's, for text that does not say its encoding. */
  languages: readonly string[];
  /** Whether to look for chapters where that takes more requests. */
  chapters: boolean;
}

/** A host may stop answering, and the tracks after this one are waiting. */
const TIMEOUT_MS = 30_000;

/** Most files are MP3s, whose reader is a fraction of Mediabunny. */
async function readTags(source: Source, reading: Reading): Promise<Tags> {
  const { openBytes, readPlainTags } = await import('../reading/tag-reader.js');
  const bytes = await openBytes(source, reading);
  const tags = await readPlainTags(bytes, reading.languages);
  return tags ?? (await import('../reading/reader.js')).readLibraryTags(source, bytes, reading);
}

export const lacksTags = ({ tags }: Source, { chapters }: Reading): boolean =>
  !tags || (chapters && !tags.chapters);

/** Reads a source's tags, once. Without tags, or the part that reads them, a track goes by its file's name. */
export async function loadTags(source: Source, reading: Reading): Promise<void> {
  if (!lacksTags(source, reading)) return;
  const before = source.tags;
  const none = reading.chapters ? [] : undefined;
  source.tags = { ...before, chapters: none };
  const request = new AbortController();
  const stop = (): void => request.abort();
  const timer = setTimeout(stop, TIMEOUT_MS);
  reading.signal?.addEventListener('abort', stop);
  try {
    const tags = await readTags(source, { ...reading, signal: request.signal });
    source.tags = { ...tags, chapters: tags.chapters ?? none };
  } catch {
    // The empty tags stand, unless we were only called away.
    if (reading.signal?.aborted) source.tags = before;
  } finally {
    clearTimeout(timer);
    reading.signal?.removeEventListener('abort', stop);
  }
}

/** Not if the page has said all that shows, nor for a live stream, whose bytes never end. */
export function wantsTags(side: Side, track: Track): boolean {
  const { label, cover } = side.details;
  const fullyDescribed = label && cover && (track.title || !side.isAlbum) && !side.options.chapters;
  return !fullyDescribed && Number.isFinite(track.source.duration);
}
