// What the page and the audio thread say to each other. A position is seconds along the tape, which is the record's
// tracks end to end. A speed is seconds of tape in a second, and a time is the audio context's.
import type { SampleWindow } from '../../../formats/decoding/sample-window.js';

export const PROCESSOR_NAME = 'turntable';

/** Its `start` is a position. */
export type Block = SampleWindow;

/** The part of the tape that has been decoded, and whether the tape itself starts or ends there. */
export interface Stretch {
  from: number;
  to: number;
  isFirst: boolean;
  isLast: boolean;
}

/** Less than a sample, and more than the rounding of a position. */
export const SLACK_SECONDS = 1e-6;

export const NO_STRETCH: Stretch = { from: Infinity, to: -Infinity, isFirst: false, isLast: false };

/** How far a hand had moved the record by some time, and how fast it was going. */
export interface Sighting {
  distance: number;
  time: number;
  speed: number;
}

export type Command =
  /** Blocks that are outside the stretch are given back. */
  | { type: 'supply'; stretch: Stretch; block?: Block }
  /** `isOnset` is for a track's start, which is not faded in. Later commands wait until the sound has stopped. */
  | { type: 'jump'; position: number; isOnset: boolean }
  /** `acceleration` is the speed gained or lost in a second, and may be Infinity. */
  | { type: 'drive'; speed: number; acceleration: number }
  | { type: 'hold' }
  | { type: 'move'; sighting: Sighting }
  /** With the hand's speed, if it throws the record. */
  | { type: 'release'; thrown?: number }
  | { type: 'volume'; volume: number }
  /** One turn's noise, at the output's sample rate. */
  | { type: 'surface'; channels?: Float32Array[]; level: number }
  | { type: 'close' };

export interface Report {
  /** How many commands it has carried out. */
  obeyed: number;
  position: number;
  speed: number;
  time: number;
  isCoasting: boolean;
  /** Whether the motor has brought the needle to the tape's end. */
  isFinished: boolean;
  /** Samples that it has no more use for. This thread makes so little garbage that it hardly ever collects. */
  spent: Block['channels'];
}

/** Whether there is enough in front of the needle to go on for this many seconds. */
export function hasRoom(
  { from, to, isFirst, isLast }: Stretch,
  position: number,
  speed: number,
  seconds: number,
): boolean {
  const room = seconds * Math.max(1, Math.abs(speed));
  if (speed < 0) return position <= to && (isFirst || position - room >= from);
  return position >= from - room && (isLast || position + room <= to);
}
