// A knob's or a gauge's own units, laid over its angles.
import { clamp, modulo } from './numbers.js';

export interface ValueRange {
  min: number;
  max: number;
  step?: number;
  /** The value that steps are counted from; `min` if there is none. */
  stepBase?: number;
  /** How many digits of the range a value without a step has. Defaults to three. */
  digits?: number;
  isLog: boolean;
  /** Whether it is a circle, on which `max` is `min` again. */
  wraps?: boolean;
  /** The angles of `min` and `max`. */
  from: number;
  to: number;
}

/** As far as a potentiometer turns each way. */
export const USUAL_SWEEP = 135;

/** Without a step of any kind, a key moves it by this share of its sweep. */
const KEY_SHARE = 0.01;

/** A number has fifteen digits, and so its last is this many places after its first. */
const FINEST_DIGIT = 14;

/** The power of ten of a number's first digit. */
export const firstDigitOf = (value: number): number =>
  Math.floor(Math.log(Math.abs(value)) / Math.LN10 + 1e-9);

/** By way of text, so that the result is the number that those digits spell. */
export const roundToDigit = (value: number, power: number): number =>
  Number(Math.round(value / Math.pow(10, power)) + 'e' + power);

/**
 * Drops the noise that adding steps such as 0.1 leaves in a sum of numbers as large as `size`. It keeps twelve digits,
 * or more where the range is that fine.
 */
function withoutNoise({ min, max, step }: ValueRange, value: number, size: number): number {
  // Too small for a power of ten to be made below it.
  if (Math.abs(size) < 1e-290) return value + 0;
  const wanted = Math.min(firstDigitOf(size) - 11, firstDigitOf(step ?? max - min) - 6);
  return roundToDigit(value, Math.max(wanted, firstDigitOf(size) - FINEST_DIGIT));
}

/** How far along the sweep a value is, from 0 to 1. */
function shareOfValue({ min, max, isLog }: ValueRange, value: number): number {
  const within = clamp(value, min, max);
  return isLog ? Math.log(within / min) / Math.log(max / min) : (within - min) / (max - min);
}

/** The last digit of a value that has no step, about as fine as a hand can turn: the third of the range, or of itself. */
export const lastDigitAt = ({ min, max, isLog, digits }: ValueRange, value: number): number =>
  Math.max(
    firstDigitOf(isLog ? Math.min(value, max - min) : max - min) + 1 - (digits ?? 3),
    firstDigitOf(value) - FINEST_DIGIT,
  );

const exactValueOf = ({ min, max, isLog }: ValueRange, share: number): number =>
  isLog ? min * Math.pow(max / min, share) : min + share * (max - min);

function valueOfShare(range: ValueRange, given: number): number {
  const { min, max, wraps } = range;
  const share = wraps ? modulo(given, 1) : given;
  if (share <= 0 || share >= 1) return allowedValue(range, share <= 0 ? min : max);
  const exact = exactValueOf(range, share);
  return allowedValue(range, range.step ? exact : roundToDigit(exact, lastDigitAt(range, exact)));
}

/** Within the range, and on a step if it has any. */
export function allowedValue(range: ValueRange, value: number): number {
  if (!range.wraps) return clampedValue(range, value);
  const { min, max } = range;
  if (!isFinite(value)) return min;
  const size = Math.max(Math.abs(min), Math.abs(max), Math.abs(value));
  const within = withoutNoise(range, min + modulo(value - min, max - min), size);
  const nearest = clampedValue(range, within);
  return nearest >= max || max - within < within - nearest ? min : nearest;
}

function clampedValue(range: ValueRange, value: number): number {
  const { min, max, step } = range;
  const within = clamp(value, min, max);
  if (!step)
    return within === min || within === max ? within : clamp(withoutNoise(range, within, within), min, max);
  const base = range.stepBase ?? min;
  const size = Math.max(Math.abs(base), Math.abs(within), step);
  const steps = Math.round((within - base) / step);
  const valueAt = (count: number): number => withoutNoise(range, base + count * step, size);
  const nearest = valueAt(steps);
  // The steps need not fill the range.
  if (nearest > withoutNoise(range, max, size)) return valueAt(steps - 1);
  return nearest < withoutNoise(range, min, size) ? valueAt(steps + 1) : nearest;
}

export const angleOfValue = (range: ValueRange, value: number): number =>
  range.from + shareOfValue(range, value) * (range.to - range.from);

/** Neither rounded nor on a step. */
export const exactValueOfAngle = (range: ValueRange, degrees: number): number =>
  exactValueOf(range, (degrees - range.from) / (range.to - range.from));

export const valueOfAngle = (range: ValueRange, degrees: number): number =>
  valueOfShare(range, (degrees - range.from) / (range.to - range.from) || 0);

/**
 * Where keys take a value: each by the range's step, else by `stepDegrees`, else by a share of the sweep. Infinite
 * `steps` go to an end. Short of an end the value always moves, however it is rounded.
 */
export function steppedValue(range: ValueRange, value: number, steps: number, stepDegrees?: number): number {
  if (range.wraps && !isFinite(steps))
    return steps < 0 ? range.min : steppedValue(range, range.min, -1, stepDegrees);
  if (range.step) return allowedValue(range, value + steps * range.step);
  const share = shareOfValue(range, value);
  const stepShare = stepDegrees && Math.min(1, stepDegrees / Math.abs(range.to - range.from));
  const stepped = valueOfShare(
    range,
    stepShare ? (Math.round(share / stepShare) + steps) * stepShare : share + steps * KEY_SHARE,
  );
  if (range.wraps ? stepped !== value : (stepped - value) * steps > 0) return stepped;
  const digit = lastDigitAt(range, value);
  return allowedValue(range, roundToDigit(value + (steps > 0 ? 1 : -1) * Math.pow(10, digit), digit));
}
