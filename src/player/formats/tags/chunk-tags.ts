// The tags of WAV and AIFF.
import type { Bytes } from '../bytes.js';
import { listChunks } from '../containers/chunks.js';
import type { Tags } from '../source.js';
import { decode, encodingOf } from '../text.js';
import { joinNames, merged, ordinalIn } from './combine.js';
import { readId3v2 } from './id3-tags.js';
import { upToZero } from './id3-text.js';

const TEXT_CHUNKS = [['INAM', 'NAME'], ['IART', 'AUTH'], ['IPRD'], ['ITRK', 'IPRT']];

/** An ID3 chunk comes before the text chunks, which cannot say their encoding. */
export async function readChunkTags(bytes: Bytes, languages: readonly string[]): Promise<Tags> {
  const chunks = await listChunks(bytes);
  for (const list of chunks.filter(({ id }) => id === 'LIST'))
    chunks.push(...(await listChunks(bytes, { inside: list })));
  async function bodiesOf(ids: string[]): Promise<Uint8Array<ArrayBuffer>[]> {
    const bodies = [];
    for (const { id, start, length } of chunks)
      if (ids.includes(id)) bodies.push(await bytes.read(start, length));
    return bodies;
  }
  const fields: Uint8Array[][] = [];
  for (const ids of TEXT_CHUNKS) fields.push((await bodiesOf(ids)).map(upToZero));
  const encoding = encodingOf(fields.flat(), languages);
  const [[title], artists, [album], [track]] = fields.map((values) =>
    values.map((value) => decode(value, encoding).trim()),
  );
  const fromId3 = (await bodiesOf(['ID3 ', 'id3 '])).map((tag) => readId3v2(tag, languages));
  return [...fromId3, { title, artist: joinNames(artists), album, track: ordinalIn(track) }].reduce(merged);
}
