// The tags of FLAC, Ogg and MP4.
import { secondsIn } from '../../../attributes/clock-time.js';
import type { TagOptions } from './tag-options.js';
import type { Chapter, Source, Tags } from '../source.js';
import type { Input } from '../mediabunny.js';
import type { Bytes } from '../bytes.js';
import { coverOf } from './cover.js';
import { inputOfBytes, openInput, withInput } from '../input.js';
import { inPages } from '../paged-bytes.js';
import { isMp4 } from '../containers/mp4.js';
import { joinNames } from './combine.js';
import { withMp4Details } from './mp4-tags.js';
import { flacHeaderOf, isOggFlac, OGG_FLAC_HEAD_BYTES } from '../containers/ogg-flac.js';

/** `CHAPTER001=00:04:00.000`, with its title in `CHAPTER001NAME`. */
const vorbisChapters = (comments: Record<string, unknown>): Chapter[] =>
  Object.keys(comments)
    .filter((name) => /^CHAPTER\d+$/.test(name))
    .map((name) => ({ start: secondsIn(`${comments[name]}`), title: `${comments[`${name}NAME`] ?? ''}` }));

/** Mediabunny names only the first of a repeated comment, and keeps them all in `raw`. */
const namesIn = (comments: Record<string, unknown>, ...spellings: string[]): string | undefined =>
  spellings
    .map((name) => joinNames([comments[name]].flat().filter((value) => typeof value === 'string')))
    .find(Boolean);

async function takeTags(input: Input): Promise<Tags> {
  const {
    title,
    artist,
    album,
    albumArtist,
    trackNumber,
    discNumber,
    images = [],
    raw = {},
  } = await input.getMetadataTags();
  return {
    title: title?.trim(),
    artist: namesIn(raw, 'ARTIST') ?? artist?.trim(),
    album: album?.trim(),
    albumArtist: namesIn(raw, 'ALBUMARTIST', 'ALBUM ARTIST', 'ALBUM_ARTIST') ?? albumArtist?.trim(),
    track: trackNumber,
    disc: discNumber,
    cover: coverOf(images),
    chapters: vorbisChapters(raw),
  };
}

/** `content` is the source's bytes, and `isWhole` unless it lacks a tag that was in front of them. */
export async function readLibraryTags(
  source: Source,
  { content, isWhole }: { content: Bytes; isWhole: boolean },
  { crossOrigin, signal, chapters }: TagOptions,
): Promise<Tags> {
  const head = await content.read(0, OGG_FLAC_HEAD_BYTES);
  if (isOggFlac(head))
    return withInput(openInput({ src: '', file: await flacHeaderOf(content) }, null), signal, takeTags);
  // Left to fetch for itself, Mediabunny takes a megabyte or more. But without ranges, each page would start over.
  const fetchesItself = isWhole && !content.hasRanges;
  const bytes = fetchesItself ? content : inPages(content);
  const tags = await withInput(
    fetchesItself ? openInput(source, crossOrigin) : inputOfBytes(bytes),
    signal,
    takeTags,
  );
  return isMp4(head) ? withMp4Details(tags, bytes, { chapters }) : tags;
}
