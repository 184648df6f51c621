import { USUAL_SWEEP, type ValueRange } from '../math/value-range.js';
import { type Format, warn } from './format.js';
import { angleFormat, quantity } from './quantities.js';

export const numberFormat = /* @__PURE__ */ quantity({ '': 1 }, () => true, 'a number');
export const valueStepFormat = /* @__PURE__ */ quantity({ '': 1 }, (step) => step > 0, 'a number above 0');

const INFINITY = /^([+-]?) ?(infinity|inf|∞)$/;

/** Without a range the value is an angle, and may have its units. Infinity is past an end, as silence is in decibels. */
export const valueFormat: Format<number> = {
  parse(text) {
    const infinity = INFINITY.exec(text);
    if (!infinity) return angleFormat.parse(text);
    return infinity[1] === '-' ? -Infinity : Infinity;
  },
  // No text is, but having this makes a script's NaN change nothing, as with the other numbers.
  isPastLimit: () => false,
  accepts: 'a number, with no thousands separator',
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
  scale?: string;
  min?: number;
  max?: number;
}

/** Undefined unless it has both ends, in order. A log scale that does not lie above 0 is linear. */
export function rangeOf({
  valueMin,
  valueMax,
  valueStep,
  scale,
  min,
  max,
}: RangeSettings): ValueRange | undefined {
  if (valueMin === undefined || valueMax === undefined || valueMin >= valueMax) return undefined;
  const from = min ?? (max ?? USUAL_SWEEP) - 2 * USUAL_SWEEP;
  return {
    min: valueMin,
    max: valueMax,
    step: valueStep,
    isLog: scale === 'log' && valueMin > 0,
    from,
    to: max ?? from + 2 * USUAL_SWEEP,
  };
}

export function warnOfBadRange(tag: string, settings: RangeSettings): void {
  const { valueMin, valueMax, scale } = settings;
  const range = rangeOf(settings);
  if (!range && (valueMin ?? valueMax) !== undefined)
    warn(
      tag,
      valueMax === undefined ? 'value-min' : 'value-max',
      `${valueMax ?? valueMin}`,
      'Give both ends, with value-max the greater.',
    );
  else if (range && scale === 'log' && !range.isLog)
    warn(tag, 'scale', scale, 'It needs a value-min above 0.');
}
