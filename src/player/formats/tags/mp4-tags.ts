// What Mediabunny does not tell of an MP4 file's tags.
import { bigEndian, type Bytes } from '../bytes.js';
import { boxesAt, itemListOf, readMovie } from '../containers/mp4.js';
import type { Tags } from '../source.js';
import { decode } from '../text.js';
import { joinNames } from './combine.js';
import { readMp4Chapters } from './mp4-chapters.js';
import type { TagOptions } from './tag-options.js';

const UTF_16 = 2;

/** A name has a `data` box to itself, with its type and its locale before it. */
const namesIn = (movie: Uint8Array, item: string): string | undefined =>
  joinNames(
    boxesAt(itemListOf(movie), `${item}/data`).flatMap((data) =>
      decode(data.subarray(8), bigEndian(data, 0, 4) === UTF_16 ? 'utf-16be' : 'utf-8').split('\0'),
    ),
  );

export async function withMp4Details(
  tags: Tags,
  bytes: Bytes,
  { chapters }: Pick<TagOptions, 'chapters'>,
): Promise<Tags> {
  const movie = await readMovie(bytes).catch(() => new Uint8Array());
  return {
    ...tags,
    artist: namesIn(movie, '©ART') ?? tags.artist,
    albumArtist: namesIn(movie, 'aART') ?? tags.albumArtist,
    chapters: chapters ? await readMp4Chapters(bytes, movie) : undefined,
  };
}
