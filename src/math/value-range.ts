// A knob's or a gauge's own units, laid over its angles.
import { clamp } from './numbers.js';

export interface ValueRange {
  min: number;
  max: number;
  step?: number;
  isLog: boolean;
  /** The angles of `min` and `max`. */
  from: number;
  to: number;
}

/** As far as a potentiometer turns each way. */
export const USUAL_SWEEP = 135;

/** Drops the noise that adding steps such as 0.1 leaves. */
export const withoutNoise = (value: number): number => Number(value.toPrecision(12));

const spread = ({ isLog }: ValueRange, value: number): number => (isLog ? Math.log(value) : value);

export function angleOfValue(range: ValueRange, value: number): number {
  const low = spread(range, range.min);
  const share = (spread(range, clamp(value, range.min, range.max)) - low) / (spread(range, range.max) - low);
  return range.from + share * (range.to - range.from);
}

/** Within the range, and on a step if it has any. */
export function allowedValue({ min, max, step }: ValueRange, value: number): number {
  if (!step) return clamp(withoutNoise(value), min, max);
  const steps = clamp(Math.round((value - min) / step), 0, Math.floor(withoutNoise((max - min) / step)));
  return withoutNoise(Number((min + steps * step).toFixed(10)));
}

/** Without a step it is rounded about as finely as a hand can turn: to three figures of the range, or of itself. */
export function valueOfAngle(range: ValueRange, degrees: number): number {
  const { min, max, isLog } = range;
  const share = clamp((degrees - range.from) / (range.to - range.from) || 0, 0, 1);
  const exact = isLog ? min * Math.pow(max / min, share) : min + share * (max - min);
  if (range.step || share === 0 || share === 1) return allowedValue(range, exact);
  const unit = Math.pow(10, Math.floor(Math.log(isLog ? exact : max - min) / Math.LN10 + 1e-9) - 2);
  return allowedValue(range, Math.round(exact / unit) * unit);
}
