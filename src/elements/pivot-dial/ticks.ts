// Which values get a tick, and which of those a label.
import { firstDigitOf, roundToDigit, type ValueRange } from '../../math/value-range.js';

export interface Ticks {
  major: number[];
  minor: number[];
  /** The sets of values to label, from the fullest to the sparsest. */
  choices: number[][];
}

export const NO_TICKS: Ticks = { major: [], minor: [], choices: [[]] };

/** One for each degree. */
export const MOST_TICKS = 360;
const MOST_AUTO_TICKS = 12;
const LEAST_MINOR_DEGREES = 4;
/** Over more, the ticks within a decade would run together. */
const MOST_DIVIDED_DECADES = 5;
const STRIDES = [1, 2, 5, 10, 20, 50, 100, 200];

const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) < 1e-6;
const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
const isFullCircle = ({ from, to }: ValueRange): boolean => to - from >= 360;

export const countTicks = ({ min, max }: ValueRange, distance: number): number => (max - min) / distance;

/** On a full circle, the one at `max` is left out if it would lie on the one at `min`. */
function multiplesIn(range: ValueRange, distance: number): number[] {
  const first = Math.ceil(range.min / distance - 1e-6);
  const last = Math.floor(range.max / distance + 1e-6);
  const lastDigit = firstDigitOf(distance) - 6;
  const values = upTo(last - first + 1).map((count) =>
    roundToDigit((first + count - 1) * distance, lastDigit),
  );
  const doEndsMeet = isFullCircle(range) && values[0] === range.min && values.at(-1) === range.max;
  return doEndsMeet ? values.slice(0, -1) : values;
}

/** Round a circle, labels have to come out even. */
function stridesFor(range: ValueRange, distance: number): number[] {
  const count = countTicks(range, distance);
  if (!isFullCircle(range) || count < 1 || !isWhole(count)) return STRIDES;
  return upTo(Math.round(count)).filter((stride) => isWhole(count / stride));
}

/** Ticks are at the multiples of `distance`, wherever the range starts. */
export function ticksEvery(range: ValueRange, distance: number): Ticks {
  const degrees = (range.to - range.from) / countTicks(range, distance);
  const leadingDigits = distance / 10 ** firstDigitOf(distance);
  const parts = [5, 4, 3, 2].find(
    (count) =>
      degrees / count >= LEAST_MINOR_DEGREES &&
      isWhole(distance / count / (range.step ?? distance / count)) &&
      [1, 2, 5, 10, 20, 50].some((round) => Math.abs((10 * leadingDigits) / count - round) < 1e-6),
  );
  return {
    major: multiplesIn(range, distance),
    minor: parts && !range.isLog ? multiplesIn(range, distance / parts) : [],
    choices: stridesFor(range, distance).map((stride) => multiplesIn(range, stride * distance)),
  };
}

/** The shortest round distance that gives few enough ticks. One that fits the range exactly comes first. */
function autoDistance(range: ValueRange): number {
  const { min, max, step = 0, wraps } = range;
  const power = firstDigitOf(max - min);
  const distancesOf = (...digits: number[]): number[] =>
    [power - 1, power]
      .flatMap((exponent) => digits.map((digit) => Number(`${digit}e${exponent}`)))
      .filter((distance) => distance >= step && countTicks(range, distance) <= MOST_AUTO_TICKS);
  const fits = (distance: number): boolean =>
    countTicks(range, distance) >= 4 &&
    isWhole(countTicks(range, distance)) &&
    (wraps || isWhole(min / distance));
  return distancesOf(1, 2, 3, 4, 5).find(fits) ?? distancesOf(1, 2, 5).at(0) ?? step;
}

function decadeTicks({ min, max }: ValueRange): Ticks {
  const powers = upTo(firstDigitOf(max) - firstDigitOf(min) + 1).map(
    (count) => firstDigitOf(min) + count - 1,
  );
  const valuesOf = (digits: number[], stride = 1): number[] =>
    powers
      .filter((power) => power % stride === 0)
      .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)))
      .filter((value) => value >= min && value <= max);
  const decades = upTo(powers.length).map((stride) => valuesOf([1], stride));
  if (powers.length > MOST_DIVIDED_DECADES) return { major: decades[0], minor: [], choices: decades };
  const major = valuesOf([1, 2, 5]);
  return { major, minor: valuesOf(upTo(9)), choices: [major, ...decades] };
}

export const autoTicks = (range: ValueRange): Ticks =>
  range.isLog && range.max / range.min >= 10 ? decadeTicks(range) : ticksEvery(range, autoDistance(range));

/** For `options`, whose values are their indexes. */
export function ticksForEach(count: number): Ticks {
  const major = upTo(count).map((number) => number - 1);
  const strides = [...upTo(4), ...STRIDES.slice(2)];
  return {
    major: count > MOST_TICKS ? [] : major,
    minor: [],
    choices: strides.map((stride) => major.filter((index) => index % stride === 0)),
  };
}
