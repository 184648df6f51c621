import { type Bytes, littleEndian } from '../bytes.js';
import { listChunks } from './chunks.js';
import { type Samples, WAV_FORMATS } from './wav-header.js';

/** The true format follows later in the chunk. */
const EXTENSIBLE = 0xfffe;

export const isFloat64 = ({ format, width }: Samples): boolean => format === WAV_FORMATS.float && width === 8;

/** With the byte at which they start. Rejects if it lacks its description or its sound. */
export async function samplesOfWav(bytes: Bytes): Promise<Samples & { start: number }> {
  const chunks = await listChunks(bytes, { waitingFor: ['fmt ', 'data'] });
  const [description, sound] = ['fmt ', 'data'].map((id) => chunks.find((chunk) => chunk.id === id));
  if (!description || !sound) throw new Error('This is no whole WAV file');
  const fields = await bytes.read(description.start, description.length);
  const [format, channels, frameBytes] = [0, 2, 12].map((at) => littleEndian(fields, at, 2));
  return {
    format: format === EXTENSIBLE ? littleEndian(fields, 24, 2) : format,
    channels,
    rate: littleEndian(fields, 4, 4),
    width: frameBytes / channels,
    start: sound.start,
    length: sound.length - (sound.length % frameBytes),
  };
}
