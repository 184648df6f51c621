// AIFF for the browsers that do not play it.
import type { Converter } from './converter.js';
import { openAiff } from '../containers/aiff.js';
import { bytesOfBlob, openBytes, wholeFile } from '../bytes.js';

/** Small enough not to hold the page up. */
const PIECE_BYTES = 2 ** 20;

export const aiffConverter: Converter = {
  measure: async (source, access) => (await openAiff(await openBytes(source, access))).duration,

  async convert(source, access) {
    const { asWav } = await openAiff(bytesOfBlob(await wholeFile(source, access)));
    if (!asWav) return undefined;
    const pieces: Blob[] = [];
    for (let at = 0; at < asWav.size; at += PIECE_BYTES) {
      access.signal?.throwIfAborted();
      pieces.push(new Blob([await asWav.read(at, PIECE_BYTES)]));
    }
    return new Blob(pieces, { type: 'audio/wav' });
  },
};
