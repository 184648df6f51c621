import { asciiOf, type Bytes } from '../bytes.js';

export const ID3_HEADER_BYTES = 10;

/** Seven bits to a byte. */
export const syncsafe = (bytes: Uint8Array, from: number): number =>
  bytes.subarray(from, from + 4).reduce((sum, byte) => sum * 128 + byte, 0);

/** The length in bytes of the ID3v2 tag that a file starts with; 0 if it has none. */
export async function id3LengthOf(bytes: Bytes): Promise<number> {
  const header = await bytes.read(0, ID3_HEADER_BYTES);
  return asciiOf(header, 0, 3) === 'ID3' ? ID3_HEADER_BYTES + syncsafe(header, 6) : 0;
}
