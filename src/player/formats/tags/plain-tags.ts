// The tags that need no library, an MP3's among them.
import type { Tags } from '../source.js';
import { decoderFor } from '../text/decode.js';
import { asciiOf, type Bytes } from '../bytes.js';
import { type Chunk, FILE_HEADER_BYTES, isAiff, isWav, listChunks } from '../containers/chunks.js';
import { id3LengthOf } from '../containers/id3.js';
import { ID3V1_BYTES, readId3v1, readId3v2, upToZero } from './id3-tags.js';
import { isMatroska, readMatroskaTags } from '../containers/matroska.js';

/** FLAC, Ogg, and MP4 or QuickTime. */
const FOR_MEDIABUNNY = /^(fLaC|OggS|.{4}(ftyp|moov|mdat|wide|free))/s;

/** What `first` says, and `second` where that is silent. */
const merged = (first: Tags, second: Tags): Tags => ({
  ...second,
  ...Object.fromEntries(Object.entries(first).filter(([, value]) => value)),
});

async function readChunkTags(bytes: Bytes, languages: readonly string[]): Promise<Tags> {
  const chunks = await listChunks(bytes);
  for (const list of chunks.filter(({ id }) => id === 'LIST'))
    chunks.push(...(await listChunks(bytes, { inside: list })));
  async function bodyOf(...ids: string[]): Promise<Uint8Array<ArrayBuffer>> {
    const { start, length }: Omit<Chunk, 'id'> = chunks.find(({ id }) => ids.includes(id)) ?? {
      start: 0,
      length: 0,
    };
    return bytes.read(start, length);
  }
  const fields: Uint8Array[] = [];
  for (const ids of [['INAM', 'NAME'], ['IART', 'AUTH'], ['IPRD'], ['ITRK', 'IPRT']])
    fields.push(upToZero(await bodyOf(...ids)));
  const [title, artist, album, track] = fields.map(decoderFor(fields, languages)).map((text) => text?.trim());
  const fromId3 = readId3v2(await bodyOf('ID3 ', 'id3 '), languages);
  return merged(fromId3, { title, artist, album, track: parseInt(track ?? '') || undefined });
}

/** Undefined for a format that Mediabunny reads. */
export async function readPlainTags(bytes: Bytes, languages: readonly string[]): Promise<Tags | undefined> {
  const tagLength = await id3LengthOf(bytes);
  const tags = readId3v2(await bytes.read(0, tagLength), languages);
  const head = await bytes.read(tagLength, FILE_HEADER_BYTES);
  if (isWav(head) || isAiff(head)) return readChunkTags(bytes, languages);
  if (isMatroska(head)) return readMatroskaTags(bytes);
  if (tags.title) return tags;
  if (FOR_MEDIABUNNY.test(asciiOf(head, 0, FILE_HEADER_BYTES))) return undefined;
  const end = await bytes.read(bytes.size - ID3V1_BYTES, ID3V1_BYTES).catch(() => new Uint8Array());
  return merged(tags, readId3v1(end, languages));
}
