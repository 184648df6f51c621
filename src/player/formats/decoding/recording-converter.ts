// A WebM file that was written as a stream, for a browser that cannot seek in it. The same packets in Ogg will do.
import { OggOutputFormat } from '../mediabunny.js';
import type { Converter } from './converter.js';
import type { Source } from '../source.js';
import { type Access, openBytes, wholeFile } from '../bytes.js';
import { copyPackets } from './packets.js';
import { openInput, withInput } from '../input.js';
import { hasLengthAndIndex, isMatroska } from '../containers/matroska.js';

/** It is held in memory. At a recorder's usual rate this is four hours. */
const MOST_BYTES = 250_000_000;

async function isRecording(source: Source, access: Access): Promise<boolean> {
  const bytes = await openBytes(source, access);
  return bytes.size <= MOST_BYTES && isMatroska(await bytes.read(0, 4)) && !(await hasLengthAndIndex(bytes));
}

export const recordingConverter: Converter = {
  async measure(source, access) {
    if (!(await isRecording(source, access))) return NaN;
    return withInput(openInput(source, access.crossOrigin), access.signal, (input) =>
      input.computeDuration(),
    );
  },

  async convert(source, access) {
    if (!(await isRecording(source, access))) return undefined;
    return withInput(
      openInput({ src: '', file: await wholeFile(source, access) }, null),
      access.signal,
      async (input) => {
        const { file } = await copyPackets(
          (await input.getPrimaryAudioTrack())!,
          new OggOutputFormat(),
          0,
          Infinity,
        );
        return new Blob([file], { type: 'audio/ogg' });
      },
    );
  },
};
