// AIFF is PCM as WAV is, in the other byte order. Seen as a WAV it plays and decodes everywhere.
import { asciiOf, bigEndian, type Bytes } from '../bytes.js';
import { listChunks } from './chunks.js';
import { type Samples, WAV_FORMATS, WAV_HEADER_BYTES, wavHeader } from './wav-header.js';

export interface Aiff {
  /** Four letters; `NONE` for plain AIFF. */
  compression: string;
  /** Undefined if it is really compressed. */
  asWav?: Bytes;
}

/** By AIFF-C's name in lower case. `width` is the bytes to a sample, where the header's own word does not count. */
const ENCODINGS: Record<string, { format: number; width?: number; isLittleEndian?: boolean } | undefined> = {
  none: { format: WAV_FORMATS.pcm },
  twos: { format: WAV_FORMATS.pcm },
  sowt: { format: WAV_FORMATS.pcm, isLittleEndian: true },
  in24: { format: WAV_FORMATS.pcm, width: 3 },
  in32: { format: WAV_FORMATS.pcm, width: 4 },
  fl32: { format: WAV_FORMATS.float, width: 4 },
  fl64: { format: WAV_FORMATS.float, width: 8 },
  alaw: { format: WAV_FORMATS.aLaw, width: 1 },
  ulaw: { format: WAV_FORMATS.muLaw, width: 1 },
};

function toWavSamples(stored: Uint8Array, { format, width }: Samples, isLittleEndian?: boolean): Uint8Array {
  // At eight bits WAV is unsigned.
  if (width === 1 && format === WAV_FORMATS.pcm) return stored.map((sample) => sample ^ 0x80);
  if (isLittleEndian) return stored;
  const swapped = new Uint8Array(stored.length);
  for (let at = 0; at < stored.length; at += width)
    for (let byte = 0; byte < width; byte++) swapped[at + byte] = stored[at + width - 1 - byte];
  return swapped;
}

/** An 80-bit float: 15 bits of exponent, and 64 of mantissa with its leading one. */
const extendedFloat = (bytes: Uint8Array, from: number): number =>
  bigEndian(bytes, from + 2, 8) * 2 ** (bigEndian(bytes, from, 2) - 16383 - 63);

/** Rejects if it lacks its description or its sound. */
export async function openAiff(bytes: Bytes): Promise<Aiff> {
  const chunks = await listChunks(bytes, { waitingFor: ['COMM', 'SSND'] });
  const [description, sound] = ['COMM', 'SSND'].map((id) => chunks.find((chunk) => chunk.id === id));
  if (!description || !sound) throw new Error('This is no whole AIFF file');
  const common = await bytes.read(description.start, description.length);
  const compression = asciiOf(common, 18, 4) || 'NONE';
  const encoding = ENCODINGS[compression.toLowerCase()];
  if (!encoding) return { compression };

  const channels = bigEndian(common, 0, 2);
  const rate = Math.round(extendedFloat(common, 8));
  const { format, width = Math.ceil(bigEndian(common, 6, 2) / 8) } = encoding;
  const skipped = 8 + bigEndian(await bytes.read(sound.start, 4), 0, 4);
  // A file that was cut short has fewer than it says, and one that was written to a pipe says none.
  const present = Math.floor((sound.length - skipped) / (channels * width));
  const frames = Math.min(present, bigEndian(common, 2, 4) || Infinity);
  const samples = { format, channels, rate, width, length: frames * channels * width };
  if (!(samples.length > 0 && rate > 0)) throw new Error('This AIFF file has no sound');
  const header = wavHeader(samples);
  const size = WAV_HEADER_BYTES + samples.length;

  async function read(from: number, wanted: number): Promise<Uint8Array<ArrayBuffer>> {
    const result = new Uint8Array(Math.max(0, Math.min(wanted, size - from)));
    const ofHeader = header.subarray(from, from + result.length);
    result.set(ofHeader);
    // Only whole samples can be turned round.
    const first = Math.max(0, from - WAV_HEADER_BYTES);
    const lead = first % width;
    const count = result.length - ofHeader.length;
    const stored = await bytes.read(
      sound!.start + skipped + first - lead,
      Math.ceil((lead + count) / width) * width,
    );
    result.set(
      toWavSamples(stored, samples, encoding!.isLittleEndian).subarray(lead, lead + count),
      ofHeader.length,
    );
    return result;
  }
  return { compression, asWav: { size, hasRanges: bytes.hasRanges, read } };
}
