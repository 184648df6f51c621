// The ES3 script shares this file.
import type { Units } from './units.js';

interface Quantity {
  value: number;
  hasUnit: boolean;
}

const TOKEN = /[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?(?:%|[a-z]*)|calc\(|\S/g;
const NUMBER_AND_UNIT = /^([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)(.*)$/;

/**
 * Evaluates one lower-case CSS number, dimension or `calc()` of them. `percent` is what 100% comes to, if
 * anything. Returns undefined for anything else.
 */
export function evaluateCss(text: string, units: Units, percent?: number): Quantity | undefined {
  const tokens: string[] = text.match(TOKEN) || [];
  const unreadable = { value: NaN, hasUnit: false };

  function factor(): Quantity {
    const token = tokens.shift() || '';
    if (token === '(' || token === 'calc(') {
      const inner = sum();
      return tokens.shift() === ')' ? inner : unreadable;
    }
    const parts = NUMBER_AND_UNIT.exec(token);
    if (!parts) return unreadable;
    const unit = parts[2];
    const value =
      unit === '%'
        ? (Number(parts[1]) * Number(percent)) / 100
        : Number(parts[1]) * Number(unit ? units[unit] : 1);
    return { value, hasUnit: !!unit };
  }

  function product(): Quantity {
    let left = factor();
    while (tokens[0] === '*' || tokens[0] === '/') {
      const divides = tokens.shift() === '/';
      const right = factor();
      const value = divides ? left.value / right.value : left.value * right.value;
      left =
        right.hasUnit && (divides || left.hasUnit)
          ? unreadable
          : { value, hasUnit: left.hasUnit || right.hasUnit };
    }
    return left;
  }

  function sum(): Quantity {
    let left = product();
    while (tokens[0] === '+' || tokens[0] === '-') {
      const sign = tokens.shift() === '-' ? -1 : 1;
      const right = product();
      left =
        left.hasUnit === right.hasUnit
          ? { value: left.value + sign * right.value, hasUnit: left.hasUnit }
          : unreadable;
    }
    return left;
  }

  const result = tokens[0] === '(' ? unreadable : factor();
  return tokens.length || !isFinite(result.value) ? undefined : result;
}

/** A length or an angle: it needs a unit unless it is 0. NaN if it is neither. */
export function readDimension(text: string, units: Units, percent?: number): number {
  const quantity = evaluateCss(text, units, percent);
  return quantity && (quantity.hasUnit || !quantity.value) ? quantity.value : NaN;
}
