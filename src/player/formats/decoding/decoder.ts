import type { SampleWindow } from './sample-window.js';

/** Times are seconds of the music, as a media element counts them: without what an encoder puts before and after it. */
export interface Decoder {
  /** The samples between two times. Rejects if there are none. */
  decode(from: number, to: number): Promise<SampleWindow>;
  /** NaN if the file does not say. */
  length(): Promise<number>;
  /** Whether a media element that seeks in it may land seconds away from where its clock says. */
  isGuessedAt?(): Promise<boolean>;
}
