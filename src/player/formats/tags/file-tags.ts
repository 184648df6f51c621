// All the tags that one file has: its format's own, then ID3v2 in front of it, then those after it.
import { asciiOf, type Bytes, bytesAfter } from '../bytes.js';
import { FILE_HEADER_BYTES, isAiff, isWav } from '../containers/chunks.js';
import { leadingId3Tags } from '../containers/id3.js';
import { isMatroska, readMatroskaTags } from '../containers/matroska.js';
import type { Tags } from '../source.js';
import { readChunkTags } from './chunk-tags.js';
import { merged } from './combine.js';
import { readId3v2 } from './id3-tags.js';
import { readTrailingTags } from './trailing-tags.js';

/** FLAC, Ogg, and MP4 or QuickTime. */
const FOR_MEDIABUNNY = /^(fLaC|OggS|.{4}(ftyp|moov|mdat|wide|free))/s;

/** `content` is the file without any tags in front of it. */
export interface TagReading {
  languages: readonly string[];
  /** It is called while the start of that is at hand. */
  onContent(content: Bytes): Promise<void>;
  library(content: Bytes): Promise<Tags>;
}

async function readOwnTags(content: Bytes, { languages, library }: TagReading): Promise<Tags> {
  const head = await content.read(0, FILE_HEADER_BYTES);
  if (isWav(head) || isAiff(head)) return readChunkTags(content, languages);
  if (isMatroska(head)) return readMatroskaTags(content);
  return FOR_MEDIABUNNY.test(asciiOf(head, 0, FILE_HEADER_BYTES)) ? library(content) : {};
}

/** The end takes another request, and from a host without ranges the whole file. */
const isEndWorthReading = ({ title, artist, album, track }: Tags, { hasRanges }: Bytes): boolean =>
  !title || !artist || (hasRanges && !(album && track));

/** A tag that cannot be read leaves the others standing. */
export async function readFileTags(bytes: Bytes, reading: TagReading): Promise<Tags> {
  const { languages } = reading;
  const inFront: Tags[] = [];
  let content = bytes;
  for await (const { start, length } of leadingId3Tags(bytes)) {
    inFront.push(readId3v2(await bytes.read(start, length), languages));
    content = bytesAfter(bytes, start + length);
  }
  await reading.onContent(content);
  const own: Tags = await readOwnTags(content, reading).catch(() => ({}));
  const tags = inFront.reduce(merged, own);
  if (!isEndWorthReading(tags, bytes)) return tags;
  return merged(tags, await readTrailingTags(bytes, languages).catch(() => ({})));
}
