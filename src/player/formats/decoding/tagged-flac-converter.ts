// FLAC behind an ID3 tag, which Firefox takes for a broken MP3.
import { bytesOfBlob, openBytes, wholeFile } from '../bytes.js';
import { sampleRateIn, statedSamplesIn, STREAM_INFO_BYTES } from '../containers/flac.js';
import { id3LengthOf } from '../containers/id3.js';
import type { Converter } from './converter.js';

export const taggedFlacConverter: Converter = {
  async measure(source, access) {
    const bytes = await openBytes(source, access);
    const streamInfo = await bytes.read(await id3LengthOf(bytes), STREAM_INFO_BYTES);
    return statedSamplesIn(streamInfo) / sampleRateIn(streamInfo) || NaN;
  },

  async convert(source, access) {
    const file = await wholeFile(source, access);
    return file.slice(await id3LengthOf(bytesOfBlob(file)), file.size, 'audio/flac');
  },
};
