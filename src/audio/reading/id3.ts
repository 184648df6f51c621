export const ID3_HEADER_BYTES = 10;

/** The length in bytes of the ID3v2 tag that starts with `header`; 0 if it starts none. */
export const id3Length = (header: string): number =>
  header.startsWith('ID3')
    ? // The header ends in the length of the rest, at seven bits to a byte.
      [...header.slice(6)].reduce((sum, byte) => sum * 128 + byte.charCodeAt(0), 0) + ID3_HEADER_BYTES
    : 0;
