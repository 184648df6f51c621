export const WAV_FORMATS = { pcm: 1, float: 3, aLaw: 6, muLaw: 7 };
export const WAV_HEADER_BYTES = 44;

export interface Samples {
  format: number;
  channels: number;
  rate: number;
  /** The bytes of one sample. */
  width: number;
  /** In bytes. */
  length: number;
}

export function wavHeader({ format, channels, rate, width, length }: Samples): Uint8Array<ArrayBuffer> {
  const header = new Uint8Array(WAV_HEADER_BYTES);
  const view = new DataView(header.buffer);
  new TextEncoder().encodeInto(`RIFF....WAVEfmt ${'.'.repeat(20)}data`, header);
  view.setUint32(4, WAV_HEADER_BYTES - 8 + length, true);
  view.setUint32(16, 16, true);
  view.setUint16(20, format, true);
  view.setUint16(22, channels, true);
  view.setUint32(24, rate, true);
  view.setUint32(28, rate * channels * width, true);
  view.setUint16(32, channels * width, true);
  view.setUint16(34, 8 * width, true);
  view.setUint32(40, length, true);
  return header;
}
