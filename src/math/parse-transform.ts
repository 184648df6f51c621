import { evaluateCss, readDimension } from './css-value.js';
import type { Matrix, Size } from './geometry.js';
import { compose, identity, matrix, rotate, scale, skew, translate } from './matrix.js';
import { splitOutsideParentheses } from './split-css.js';
import { DEGREES, PIXELS } from './units.js';

/** An argument is a number (n), a scale factor (s), an angle (a), or a length along x or y. */
type Kind = 'n' | 's' | 'a' | 'x' | 'y';
type Signature = [kinds: string, required: number, build: (...values: number[]) => Matrix];

const FUNCTIONS: Record<string, Signature | undefined> = {
  matrix: ['nnnnnn', 6, matrix],
  translate: ['xy', 1, (x, y = 0) => translate(x, y)],
  translatex: ['x', 1, (x) => translate(x, 0)],
  translatey: ['y', 1, (y) => translate(0, y)],
  scale: ['ss', 1, (x, y) => scale(x, y)],
  scalex: ['s', 1, (x) => scale(x, 1)],
  scaley: ['s', 1, (y) => scale(1, y)],
  rotate: ['a', 1, (degrees) => rotate(degrees)],
  skew: ['aa', 1, skew],
  skewx: ['a', 1, skew],
  skewy: ['a', 1, (degrees) => skew(0, degrees)],
};

function readArgument(text: string, kind: Kind, size?: Size): number {
  if (kind === 'a') return readDimension(text, DEGREES);
  if (kind === 'n' || kind === 's') return evaluateCss(text, {}, kind === 's' ? 1 : NaN)?.value ?? NaN;
  if (!size && text.includes('%')) throw new SyntaxError(`The percentage in "${text}" needs a size`);
  return readDimension(text, PIXELS, kind === 'x' ? size?.width : size?.height);
}

function parseFunction(text: string, size?: Size): Matrix {
  const [, name = text, list = ''] = /^(\w+)\((.*)$/s.exec(text) ?? [];
  if (/^(\w+3d|(translate|scale)z|rotate[xyz]|perspective)$/i.test(name)) {
    throw new SyntaxError(`${name}() is a 3D transform; only 2D ones are supported`);
  }
  const signature = FUNCTIONS[name.toLowerCase()];
  if (!Array.isArray(signature)) throw new SyntaxError(`"${name}" is not a transform function`);
  const [kinds, required, build] = signature;
  const texts = splitOutsideParentheses(list, /,/);
  if (texts.length < required || texts.length > kinds.length) {
    throw new SyntaxError(
      `${name}() takes ${required < kinds.length ? '1 or 2' : required}, not ${texts.length} values`,
    );
  }
  const values = texts.map((argument, index) => {
    const kind = kinds[index] as Kind;
    const value = readArgument(argument.trim().toLowerCase(), kind, size);
    const wanted = kind === 'a' ? 'an angle with a unit' : kind > 's' ? 'an absolute length' : 'a number';
    if (isNaN(value)) throw new SyntaxError(`${name}() needs ${wanted}, not "${argument.trim()}"`);
    return value;
  });
  return build(...values);
}

/** The matrix of a 2D CSS transform list. Percentages refer to `size`. Throws a SyntaxError with the cause. */
export function parseTransform(text: string, size?: Size): Matrix {
  const list = text.replace(/\/\*.*?\*\//gs, ' ').trim();
  if (/^(none)?$/i.test(list)) return identity;
  // The parenthesis that closes a function is the only one to bring the depth back to 0.
  const functions = splitOutsideParentheses(list, /\)/);
  const rest = functions.pop();
  const product = functions.reduce((m, part) => compose(m, parseFunction(part.trim(), size)), identity);
  if (rest) throw new SyntaxError(`"${rest.trim()}" is not a complete transform function`);
  return product;
}
