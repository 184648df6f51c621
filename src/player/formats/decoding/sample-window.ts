/** A stretch of decoded audio. */
export interface SampleWindow {
  /** In seconds. */
  start: number;
  sampleRate: number;
  channels: Float32Array<ArrayBuffer>[];
}

export const endOfWindow = ({ start, sampleRate, channels }: SampleWindow): number =>
  start + channels[0].length / sampleRate;
