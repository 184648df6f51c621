import type { Pressing } from '../../attributes/pressing.js';
import type { RecordSize } from '../../math/record-sizes.js';

export interface DeckRecord extends Pressing {
  label: string;
  artist: string;
  cover: string;
  size: RecordSize;
  /** Its own, in place of the deck's. */
  color?: string;
  secondColor?: string;
  /** The speed that the record was cut at. */
  rpm: number;
  /** The seconds into the side at which each track starts, and last its end. */
  starts: readonly number[];
}

/** All that the picture of a turntable is drawn from, at one moment. */
export interface DeckState {
  record?: DeckRecord;
  status: 'playing' | 'paused' | 'ended';
  /** Seconds into the side. */
  position: number;
  /** The seconds of the side that pass in a second. It is 0 while the sound waits, above 0 while it brakes, and below 0 in a backspin. */
  rate: number;
  /** A live stream keeps the arm on the lead-in. */
  live: boolean;
  /** In percent, for the strobe. */
  pitch: number;
  /** The disc's time to stop after the last groove. */
  brakeMs: number;
}

export const lengthOfSide = (record: DeckRecord | undefined): number => record?.starts.at(-1) ?? 0;
