import { readerFile, tagsFile } from '../formats/lazy-files.js';
import type { TagOptions } from '../formats/tags/tag-options.js';
import type { Side } from './side.js';
import type { Track } from './track.js';
import type { Source, Tags } from '../formats/source.js';

/** A host may stop answering, and the tracks after this one are waiting. */
const TIMEOUT_MS = 30_000;

/** Most files are MP3s, whose reader is a fraction of Mediabunny. */
async function readTags(source: Source, options: TagOptions): Promise<Tags> {
  const { openBytes, readPlainTags } = await tagsFile.load();
  const bytes = await openBytes(source, options);
  const tags = await readPlainTags(bytes, options.languages);
  return tags ?? (await readerFile.load()).readLibraryTags(source, bytes, options);
}

export const lacksTags = ({ tags }: Source, { chapters }: TagOptions): boolean =>
  !tags || (chapters && !tags.chapters);

/** Reads a source's tags, once. Without tags, or the code that reads them, a track goes by its file's name. */
export async function loadTags(source: Source, options: TagOptions): Promise<void> {
  if (!lacksTags(source, options)) return;
  const before = source.tags;
  const none = options.chapters ? [] : undefined;
  source.tags = { ...before, chapters: none };
  const request = new AbortController();
  const stop = (): void => request.abort();
  const timer = setTimeout(stop, TIMEOUT_MS);
  options.signal?.addEventListener('abort', stop);
  try {
    const tags = await readTags(source, { ...options, signal: request.signal });
    source.tags = { ...tags, chapters: tags.chapters ?? none };
  } catch {
    // The empty tags stand, unless we were only called away.
    if (options.signal?.aborted) source.tags = before;
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener('abort', stop);
  }
}

/** Not if the page has said all that shows, nor for a live stream, whose bytes never end. */
export function wantsTags(side: Side, track: Track): boolean {
  const { label, cover } = side.details;
  const fullyDescribed = label && cover && (track.title || !side.isAlbum) && !side.options.chapters;
  return !fullyDescribed && Number.isFinite(track.source.duration);
}
