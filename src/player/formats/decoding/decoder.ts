import type { SampleWindow } from './sample-window.js';

/** Times are seconds of the music, as a media element counts them: without what an encoder puts before and after it. */
export interface Decoder {
  /** The samples between two times, in one or two channels. It gives fewer, or none, only where the music ends. */
  decode(from: number, to: number): Promise<SampleWindow>;
  /** NaN if the file does not say. */
  length(): Promise<number>;
  /** Whether windows fit together to the sample, and any can be had without reading all that is before it. */
  isSeamless(): Promise<boolean>;
  /** Downloads the file on from the last window, in the background and up to a limit. */
  fetchAhead(): void;
}

/** Samples as they come from a codec, in all the channels that the file has. */
export interface RawWindow extends SampleWindow {
  /** Where the music ends, if that may be before the samples do. */
  end?: number;
}

/** What each format brings to a `Decoder`. */
export interface FormatDecoder {
  /** It may give more than is asked for. */
  decode(from: number, to: number): Promise<RawWindow>;
  length(): Promise<number>;
  /** It is true if it is left out. */
  isSeamless?: boolean;
}
