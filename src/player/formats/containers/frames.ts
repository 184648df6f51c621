// MP3 and raw AAC are frames one after another, each with a header that gives its length but not its time.

export interface Frame {
  /** In bytes. */
  length: number;
  samples: number;
  sampleRate: number;
  /** In an MP3, where it makes up for the byte of padding that some frames have. */
  bytesPerSecond?: number;
}

/** Undefined unless a frame starts there. */
export type FrameAt = (bytes: Uint8Array, at: number) => Frame | undefined;

/** Where each whole frame starts, and last where they end. Sound can look like a header, but not like three in a row. */
export function framesIn(bytes: Uint8Array, frameAt: FrameAt): number[] {
  const after = (at: number): number => at + (frameAt(bytes, at)?.length ?? NaN);
  const startsThree = (at: number): boolean =>
    frameAt(bytes, at) !== undefined && frameAt(bytes, after(after(at))) !== undefined;
  const places: number[] = [];
  let at = bytes.findIndex((_, place) => startsThree(place));
  for (; at >= 0 && at <= bytes.length; at = after(at)) places.push(at);
  return places;
}

const ADTS_RATES = [
  96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8000,
];
const ADTS_HEADER_BYTES = 7;

/** Of raw AAC (ISO 13818-7). */
export const adtsFrameAt: FrameAt = (bytes, at) => {
  if (bytes[at] !== 0xff || (bytes[at + 1] & 0xf6) !== 0xf0) return undefined;
  const sampleRate = ADTS_RATES[(bytes[at + 2] >> 2) & 15];
  const length = ((bytes[at + 3] & 3) << 11) | (bytes[at + 4] << 3) | (bytes[at + 5] >> 5);
  const samples = 1024 * ((bytes[at + 6] & 3) + 1);
  return sampleRate && length >= ADTS_HEADER_BYTES ? { length, samples, sampleRate } : undefined;
};
