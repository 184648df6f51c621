/** A stretch of decoded audio. */
export interface SampleWindow {
  /** In seconds. */
  start: number;
  sampleRate: number;
  channels: Float32Array<ArrayBuffer>[];
}
