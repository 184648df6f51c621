import { readerFile, tagsFile } from '../formats/lazy-files.js';
import type { TagOptions } from '../formats/tags/tag-options.js';
import type { ReadOptions } from './read-options.js';
import type { Side } from './side.js';
import type { Track } from './track.js';
import type { Source, Tags } from '../formats/source.js';

/** A host may stop answering, and the tracks after this one are waiting. */
const TIMEOUT_MS = 30_000;
const MOST_LINKS_READ_AHEAD = 100;

/** Most files are MP3s, whose reader is a fraction of Mediabunny. */
async function readTags(source: Source, options: TagOptions): Promise<Tags> {
  const { noteFlaws, openBytes, readFileTags } = await tagsFile.load();
  const bytes = await openBytes(source, options);
  return readFileTags(bytes, {
    languages: options.languages,
    onContent: (content) => noteFlaws(source, content),
    async library(content) {
      const { readLibraryTags } = await readerFile.load();
      return readLibraryTags(source, { content, isWhole: content === bytes }, options);
    },
  });
}

export const lacksTags = ({ tags, isReadingTags }: Source, { chapters }: TagOptions): boolean =>
  !isReadingTags && (!tags || (chapters && !tags.chapters));

/** Reads a source's tags, once. Without tags, or the code that reads them, a track goes by its file's name. */
export async function loadTags(source: Source, options: TagOptions): Promise<void> {
  const lacksCover = source.tags?.isCoverDropped && !source.isReadingTags;
  if (!lacksTags(source, options) && !lacksCover) return;
  const request = new AbortController();
  const stop = (): void => request.abort();
  const timer = setTimeout(stop, TIMEOUT_MS);
  options.signal?.addEventListener('abort', stop);
  source.isReadingTags = true;
  const tags = await readTags(source, { ...options, signal: request.signal }).catch(() => source.tags);
  source.isReadingTags = false;
  clearTimeout(timer);
  options.signal?.removeEventListener('abort', stop);
  // If we were called away, they may be only a part.
  if (!options.signal?.aborted)
    source.tags = { ...tags, chapters: tags?.chapters ?? (options.chapters ? [] : undefined) };
}

/** Not if the page has said all that shows, nor for a live stream, whose bytes never end. */
export function wantsTags(side: Side, track: Track): boolean {
  const { label, cover } = side.details;
  const fullyDescribed =
    label && cover && (track.title || track.caption || !side.isAlbum) && !side.options.chapters;
  return !fullyDescribed && Number.isFinite(track.source.duration);
}

/** Whether it is worth reading links that have not played yet, to credit each track and the record rightly. */
export function wantsAllArtists(side: Side, { tracklist }: ReadOptions): boolean {
  const { listed, givenArtist } = side;
  const { title, artist, albumArtist } = listed[0].source.tags ?? {};
  if (listed.length > MOST_LINKS_READ_AHEAD) return false;
  const mayBeCompilation = !!artist && artist !== (givenArtist || albumArtist);
  return mayBeCompilation || (tracklist && !!(title || artist));
}
