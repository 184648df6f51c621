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
import { readMp4Chapters } from './mp4-chapters.js';
import { flacHeaderOf, isOggFlac, OGG_FLAC_HEAD_BYTES } from '../containers/ogg-flac.js';

/** `CHAPTER001=00:04:00.000`, with its title in `CHAPTER001NAME`. */
const vorbisChapters = (comments: Record<string, unknown>): Chapter[] =>
  Object.keys(comments)
    .filter((name) => /^CHAPTER\d+$/.test(name))
    .map((name) => ({ start: secondsIn(`${comments[name]}`), title: `${comments[`${name}NAME`] ?? ''}` }));

async function takeTags(input: Input): Promise<Tags> {
  const {
    title,
    artist,
    album,
    trackNumber,
    discNumber,
    images = [],
    raw = {},
  } = await input.getMetadataTags();
  return {
    title: title?.trim(),
    artist: artist?.trim(),
    album: album?.trim(),
    track: trackNumber,
    disc: discNumber,
    cover: coverOf(images),
    chapters: vorbisChapters(raw),
  };
}

async function inputFor(
  source: Source,
  bytes: Bytes,
  head: Uint8Array,
  { crossOrigin }: TagOptions,
): Promise<Input> {
  if (isOggFlac(head)) return openInput({ src: '', file: await flacHeaderOf(bytes) }, null);
  // Left to fetch for itself, Mediabunny takes a megabyte or more.
  return bytes.hasRanges && !source.file ? inputOfBytes(inPages(bytes)) : openInput(source, crossOrigin);
}

export async function readLibraryTags(source: Source, bytes: Bytes, options: TagOptions): Promise<Tags> {
  const head = await bytes.read(0, OGG_FLAC_HEAD_BYTES);
  const tags = await withInput(await inputFor(source, bytes, head, options), options.signal, takeTags);
  if (!isMp4(head)) return tags;
  return { ...tags, chapters: options.chapters ? await readMp4Chapters(bytes) : undefined };
}
