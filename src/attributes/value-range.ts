import { USUAL_SWEEP, type ValueRange } from '../math/value-range.js';
import { type Format, warn } from './format.js';
import { namesIn } from './options.js';
import { quantity, readAnyAngle } from './quantities.js';

export const numberFormat = /* @__PURE__ */ quantity({ '': 1 }, () => true, 'a number from -1e30 to 1e30');
export const valueStepFormat = /* @__PURE__ */ quantity(
  { '': 1 },
  (step) => step > 0,
  'a number from 1e-30 to 1e30',
);

const INFINITY = /^([+-]?) ?(infinity|inf|∞)$/;

/** Without a range the value is an angle, and may have its units. Infinity is past an end, as silence is in decibels. */
export const valueFormat: Format<number> = {
  parse(text) {
    const infinity = INFINITY.exec(text);
    if (infinity) return infinity[1] === '-' ? -Infinity : Infinity;
    const value = readAnyAngle(text);
    return isFinite(value) ? value : undefined;
  },
  // No text is, but having this makes a script's NaN change nothing, as with the other numbers.
  isPastLimit: () => false,
  accepts: 'a number, with no thousands separator',
};

export const detentFormat: Format<number[]> = {
  parse(text) {
    const values: number[] = [];
    const parts = text ? text.split(/ ?, ?/) : [];
    for (let index = 0; index < parts.length; index++) {
      const value = readAnyAngle(parts[index]);
      if (!isFinite(value)) return undefined;
      values.push(value);
    }
    return values;
  },
  accepts: 'numbers with commas between, such as 0 or -12, 0, 12',
};

/** Any number is read, since a page's `currentTime / duration` may run a little over. */
export const progressFormat = /* @__PURE__ */ quantity(
  { '': 1, '%': 0.01 },
  () => true,
  'a number from 0 to 1, or a percentage',
);

export interface RangeSettings {
  valueMin?: number;
  valueMax?: number;
  valueStep?: number;
  /** The value that steps are counted from, if that is not `valueMin`. */
  stepBase?: number;
  digits?: number;
  /** For when none is given. */
  usualValue?: number;
  scale?: string;
  min?: number;
  max?: number;
  wrap?: boolean;
  options?: string;
}

/** The angles of the first and the last value. With `wrap` they are a turn apart, and `max` only says which way. */
export function sweepOf({ min, max, wrap }: RangeSettings): { from: number; to: number } {
  if (wrap) {
    const from = min ?? (max ?? 360) - 360;
    return { from, to: max !== undefined && max < from ? from - 360 : from + 360 };
  }
  const from = min ?? (max ?? USUAL_SWEEP) - 2 * USUAL_SWEEP;
  return { from, to: max ?? from + 2 * USUAL_SWEEP };
}

/** Undefined unless it has `options`, or both ends in order. A log scale that does not lie above 0 is linear. */
export function rangeOf(settings: RangeSettings): ValueRange | undefined {
  const { valueMin, valueMax, valueStep, scale, wrap: wraps } = settings;
  const { from, to } = sweepOf(settings);
  const count = namesIn(settings.options).length;
  if (count > 0) return { min: 0, max: wraps ? count : count - 1, step: 1, isLog: false, wraps, from, to };
  if (valueMin === undefined || valueMax === undefined || valueMin >= valueMax) return undefined;
  return {
    min: valueMin,
    max: valueMax,
    step: valueStep,
    stepBase: settings.stepBase,
    digits: settings.digits,
    isLog: scale === 'log' && valueMin > 0,
    wraps,
    from,
    to,
  };
}

export function warnOfBadRange(tag: string, settings: RangeSettings): void {
  const { valueMin, valueMax, valueStep, scale, options } = settings;
  const range = rangeOf(settings);
  if (options && namesIn(options).length === 0)
    warn(tag, 'options', options, 'Give two or more names, with commas between.');
  if (!range && (valueMin ?? valueMax) !== undefined)
    warn(
      tag,
      valueMax === undefined ? 'value-min' : 'value-max',
      `${valueMax ?? valueMin}`,
      'Give both ends, with value-max the greater.',
    );
  else if (!range && valueStep !== undefined)
    warn(
      tag,
      'value-step',
      `${valueStep}`,
      'It needs value-min and value-max. To round the angle, use step.',
    );
  else if (range && scale === 'log' && !range.isLog)
    warn(tag, 'scale', scale, 'It needs a value-min above 0.');
}
