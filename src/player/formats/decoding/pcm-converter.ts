// AIFF for the browsers that do not play it, and 64-bit samples, which Chromium refuses and Firefox plays as noise.
import { type Bytes, bytesOfBlob, openBytes, wholeFile } from '../bytes.js';
import { openAiff } from '../containers/aiff.js';
import { FILE_HEADER_BYTES, isAiff } from '../containers/chunks.js';
import { wavHeader } from '../containers/wav-header.js';
import { isFloat64, samplesOfWav } from '../containers/wav.js';
import type { Converter } from './converter.js';

/** Small enough not to hold the page up. */
const PIECE_BYTES = 2 ** 20;

const asWav = async (bytes: Bytes): Promise<Bytes> =>
  isAiff(await bytes.read(0, FILE_HEADER_BYTES))
    ? openAiff(bytes).then((aiff) => aiff.asWav ?? bytes)
    : bytes;

const toFloat32 = (piece: Uint8Array): BlobPart => new Float32Array(new Float64Array(piece.slice().buffer));

export const pcmConverter: Converter = {
  async measure(source, access) {
    const { length, rate, channels, width } = await samplesOfWav(
      await asWav(await openBytes(source, access)),
    );
    return length / (rate * channels * width);
  },

  async convert(source, access) {
    const wav = await asWav(bytesOfBlob(await wholeFile(source, access)));
    const samples = await samplesOfWav(wav);
    const { start, length } = samples;
    const narrows = isFloat64(samples);
    const pieces: BlobPart[] = [wavHeader(narrows ? { ...samples, width: 4, length: length / 2 } : samples)];
    for (let at = 0; at < length; at += PIECE_BYTES) {
      access.signal?.throwIfAborted();
      const piece = await wav.read(start + at, Math.min(PIECE_BYTES, length - at));
      pieces.push(new Blob([narrows ? toFloat32(piece) : piece]));
    }
    return new Blob(pieces, { type: 'audio/wav' });
  },
};
