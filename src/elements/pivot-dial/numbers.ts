// Numbers as a dial writes them.
import { clamp } from '../../math/numbers.js';
import { lastDigitAt, type ValueRange } from '../../math/value-range.js';

/** `Intl` allows no more. */
const MOST_DECIMALS = 20;
/** From here up, labels are written as 10K. */
const LEAST_COMPACT = 10_000;

/** Not in four digits, which may be a year. */
const GROUPING = { useGrouping: 'min2' } as const;

const formats = new Map<string, Intl.NumberFormat>();

/** They are slow to make. A language that is not well written counts as none. */
function formatFor(language: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = JSON.stringify([language, options]);
  if (!formats.has(key)) {
    try {
      formats.set(key, new Intl.NumberFormat(language.replaceAll('_', '-'), options));
    } catch {
      formats.set(key, new Intl.NumberFormat(undefined, options));
    }
  }
  return formats.get(key)!;
}

function decimalsIn(value: number): number {
  const [digits, power] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.').at(1)?.length ?? 0) - Number(power));
}

/** Enough to tell a value from another about a hundredth of the arc away. */
export const usualDecimalsAt = (range: ValueRange, value: number): number =>
  Math.max(0, -lastDigitAt(range, value));

/** With a step, every value has as many as that, so that the number keeps its width. */
export function decimalsFor(range: ValueRange, value: number, step?: number): number {
  if (range.step) return Math.max(decimalsIn(range.step), decimalsIn(value));
  return step ? decimalsIn(step) : Math.min(decimalsIn(value), usualDecimalsAt(range, value) + 1);
}

/** Gives a function that writes a number with so many decimals, and never as "-0". */
export function numberWriter(language: string, decimals: number): (value: number) => string {
  const digits = clamp(decimals, 0, MOST_DECIMALS);
  const format = formatFor(language, {
    ...GROUPING,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
  return (value) => format.format(Math.abs(value) < 0.5 * 10 ** -digits ? 0 : value);
}

export function labelWriter(language: string, { min, max }: ValueRange): (value: number) => string {
  const notation = Math.max(-min, max) >= LEAST_COMPACT ? 'compact' : 'standard';
  const format = formatFor(language, { ...GROUPING, notation, maximumSignificantDigits: 15 });
  return (value) => format.format(value + 0);
}
