import { DEGREES_PER_RADIAN } from '../math/numbers.js';
import { DEGREES, type Units } from '../math/units.js';
import type { Format } from './format.js';

const FRACTIONS: Record<string, string> = { '⅓': '1/3', '⅔': '2/3', '¼': '1/4', '½': '1/2', '¾': '3/4' };
const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/;
const MIXED_FRACTION = /^ ?(?:(\d+)[ -]+)?(\d+) ?[/⁄] ?(\d+)$/;
/** "1,000" is one to some readers and a thousand to others. */
const AMBIGUOUS_COMMA = /^[1-9]\d{0,2},\d{3}$/;

function readMagnitude(text: string): number {
  const fraction = MIXED_FRACTION.exec(text);
  if (fraction) {
    const denominator = Number(fraction[3]);
    return (Number(fraction[1] || 0) * denominator + Number(fraction[2])) / denominator;
  }
  const decimal = text.replace(',', '.');
  return DECIMAL.test(decimal) && !AMBIGUOUS_COMMA.test(text) ? Number(decimal) : NaN;
}

/** NaN unless `text` is a number in an everyday spelling, followed by one of `units`. */
function readQuantity(text: string, units: Units): number {
  const spelledOut = text.replace(/[⅓⅔¼½¾]/, (fraction) => ' ' + FRACTIONS[fraction]);
  const parts = /^([+-]?) ?(.*\d\.?) ?(\D*)$/.exec(spelledOut);
  if (!parts) return NaN;
  const magnitude = readMagnitude(parts[2]);
  const unit = parts[3].replace(/\./g, '');
  // Zero needs no unit, and has no sign.
  if (magnitude === 0 && (unit === '' || typeof units[unit] === 'number')) return 0;
  return (parts[1] === '-' ? -magnitude : magnitude) * Number(units[unit]);
}

/** Past these, products and quotients overflow. What is smaller counts as 0, since it is the noise of a sum. */
const LARGEST = 1e30;
const SMALLEST = 1e-30;

/** The format of a number in one of `units`, within what `allows` lets through. */
export function quantity(units: Units, allows: (value: number) => boolean, accepts: string): Format<number> {
  const read = (text: string): number => {
    const value = readQuantity(text, units);
    return Math.abs(value) < SMALLEST ? 0 : value;
  };
  const fits = (value: number): boolean => Math.abs(value) <= LARGEST && allows(value);
  return {
    accepts: accepts + ', with no thousands separator',
    parse(text) {
      const value = read(text);
      return fits(value) ? value : undefined;
    },
    isPastLimit: (text) => !isNaN(read(text)) && !fits(read(text)),
  };
}

export const MAX_RPM = 10000;
/** A clock may count from 1970. Much further, a number cannot hold a hundredth of a degree. */
export const MAX_DEGREES = 1e13;
/** Angles are rounded to this. */
const FINEST_STEP = 1e-9;
export const RPM_UNITS: Units = { '': 1, rpm: 1 };
const ANGLE_UNITS: Units = {
  '': 1,
  '°': 1,
  º: 1,
  degrees: 1,
  deg: 1,
  grad: DEGREES.grad,
  rad: DEGREES_PER_RADIAN,
  turn: DEGREES.turn,
};

export const rpmFormat = /* @__PURE__ */ quantity(
  RPM_UNITS,
  (rpm) => Math.abs(rpm) <= MAX_RPM,
  'a number from -10000 to 10000, such as 45 or 33 1/3',
);

export const fpsFormat = /* @__PURE__ */ quantity(
  { '': 1, fps: 1 },
  (fps) => fps > 0 && fps <= 240,
  'a number above 0 and up to 240',
);

export const angleFormat = /* @__PURE__ */ quantity(
  ANGLE_UNITS,
  (degrees) => Math.abs(degrees) <= MAX_DEGREES,
  'degrees up to 1e13, or a number with deg, turn, grad or rad',
);

/** NaN if it is no number, with or without an angle's unit. It has no limit. */
export const readAnyAngle = (text: string): number => readQuantity(text, ANGLE_UNITS);

export const stepFormat = /* @__PURE__ */ quantity(
  ANGLE_UNITS,
  (step) => step >= FINEST_STEP && step <= MAX_DEGREES,
  'an angle from 1e-9 to 1e13, such as 15 or 0.25turn',
);

/** Gives milliseconds. */
export const timeFormat = /* @__PURE__ */ quantity(
  { s: 1000, ms: 1 },
  (ms) => ms >= 0,
  '0 or a positive time with s or ms, such as 0.7s',
);

export const frictionFormat = /* @__PURE__ */ quantity(
  { '': 1 },
  (friction) => friction > 0,
  'a number from 1e-30 to 1e30, in degrees a second that are lost each second',
);
