// How many seconds are kept decoded round the needle.
import { clamp } from '../../../math/numbers.js';

const REACH_SECONDS = { waiting: 3, starting: 2, playing: 16, hand: 4 };
/**
 * The seconds that the reach gains for each that is played. A start is when the page draws most, and decoding all of the
 * reach then makes Firefox's sound drop out on a busy machine.
 */
const GROWTH = 4;
/** For the same reason the rest of the file waits this long. That also spares it for someone who only skips through. */
const DOWNLOAD_AFTER_SECONDS = 0.5;

export interface NeedleUse {
  motorSpeed: number;
  /** Since the motor started, or the needle was last put down. */
  secondsPlayed: number;
  mayGoBack: boolean;
}

export function reachFor({ motorSpeed, secondsPlayed, mayGoBack }: NeedleUse): {
  behind: number;
  ahead: number;
  downloads: boolean;
} {
  const { waiting, starting, playing, hand } = REACH_SECONDS;
  const behind = mayGoBack ? hand : 0;
  if (motorSpeed <= 0) return { behind, ahead: Math.max(behind, waiting), downloads: false };
  const grown = starting * Math.max(1, motorSpeed) + GROWTH * secondsPlayed;
  return { behind, ahead: clamp(grown, behind, playing), downloads: secondsPlayed >= DOWNLOAD_AFTER_SECONDS };
}
