// WAV and AIFF, which are both a row of named chunks, with their numbers in opposite orders.
import { asciiOf, bigEndian, type Bytes, littleEndian } from '../bytes.js';

export interface Chunk {
  id: string;
  /** Of its body, in the file. */
  start: number;
  length: number;
  /** More than `length` in a file that was cut short. */
  statedLength: number;
}

export const FILE_HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;
/** Past this many the file is not what it says. */
const MOST_CHUNKS = 100;
/** A program that writes to a pipe cannot know the length, and states at least this. */
const UNKNOWN_LENGTH = 0x7f000000;

export const isWav = (head: Uint8Array): boolean =>
  /^RIFF.{4}WAVE/s.test(asciiOf(head, 0, FILE_HEADER_BYTES));
/** A WAV for lengths of 64 bits. */
export const isRf64 = (head: Uint8Array): boolean =>
  /^RF64.{4}WAVE/s.test(asciiOf(head, 0, FILE_HEADER_BYTES));
export const isAiff = (head: Uint8Array): boolean =>
  /^FORM.{4}AIF[FC]/s.test(asciiOf(head, 0, FILE_HEADER_BYTES));

/** Those of the file, or those inside a WAV's `LIST`. It stops after the last chunk that it is `waitingFor`. */
export async function listChunks(
  bytes: Bytes,
  { inside, waitingFor }: { inside?: Chunk; waitingFor?: string[] } = {},
): Promise<Chunk[]> {
  const numberIn = isWav(await bytes.read(0, FILE_HEADER_BYTES)) ? littleEndian : bigEndian;
  const end = inside ? inside.start + inside.length : bytes.size;
  const chunks: Chunk[] = [];
  for (let at = inside ? inside.start + 4 : FILE_HEADER_BYTES; at < end && chunks.length < MOST_CHUNKS;) {
    const header = await bytes.read(at, CHUNK_HEADER_BYTES);
    if (header.length < CHUNK_HEADER_BYTES) break;
    const start = at + CHUNK_HEADER_BYTES;
    const statedLength = numberIn(header, 4, 4);
    const length = Math.min(statedLength, end - start);
    chunks.push({ id: asciiOf(header, 0, 4), start, length, statedLength });
    if (waitingFor?.every((id) => chunks.some((chunk) => chunk.id === id))) break;
    at = start + length + (length % 2);
  }
  return chunks;
}

/** Its first chunk starts with the length of all that follows the file's name. A pipe leaves every bit of that set. */
export async function statedEndOfRf64(bytes: Bytes): Promise<number> {
  const length = littleEndian(await bytes.read(FILE_HEADER_BYTES + CHUNK_HEADER_BYTES, 8), 0, 8);
  return Number.isSafeInteger(length) ? CHUNK_HEADER_BYTES + length : 0;
}

/** Of the chunk that has the sound; 0 if it does not say. */
export async function statedEndOfChunks(bytes: Bytes): Promise<number> {
  const id = isWav(await bytes.read(0, FILE_HEADER_BYTES)) ? 'data' : 'SSND';
  const sound = (await listChunks(bytes, { waitingFor: [id] })).find((chunk) => chunk.id === id);
  return sound && sound.statedLength < UNKNOWN_LENGTH ? sound.start + sound.statedLength : 0;
}
