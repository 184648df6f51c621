import { evaluateCss, readDimension } from './css-value.js';
import type { Matrix, Size } from './geometry.js';
import { compose, identity, matrix, rotate, scale, skew, translate } from './matrix.js';
import { splitOutsideParentheses } from './split-css.js';
import { DEGREES, PIXELS } from './units.js';

type Kind = 'number' | 'factor' | 'angle' | 'x' | 'y';

interface Signature {
  takes: Kind[];
  required: number;
  build(...values: number[]): Matrix;
}

const FUNCTIONS: Record<string, Signature> = {
  matrix: { takes: Array<Kind>(6).fill('number'), required: 6, build: matrix },
  translate: { takes: ['x', 'y'], required: 1, build: (x, y = 0) => translate(x, y) },
  translatex: { takes: ['x'], required: 1, build: (x) => translate(x, 0) },
  translatey: { takes: ['y'], required: 1, build: (y) => translate(0, y) },
  scale: { takes: ['factor', 'factor'], required: 1, build: (x, y) => scale(x, y) },
  scalex: { takes: ['factor'], required: 1, build: (x) => scale(x, 1) },
  scaley: { takes: ['factor'], required: 1, build: (y) => scale(1, y) },
  rotate: { takes: ['angle'], required: 1, build: (degrees) => rotate(degrees) },
  skew: { takes: ['angle', 'angle'], required: 1, build: skew },
  skewx: { takes: ['angle'], required: 1, build: skew },
  skewy: { takes: ['angle'], required: 1, build: (degrees) => skew(0, degrees) },
};

const IN_WORDS: Record<Kind, string> = {
  number: 'a number',
  factor: 'a number',
  angle: 'an angle with a unit',
  x: 'an absolute length',
  y: 'an absolute length',
};

function readArgument(text: string, kind: Kind, size?: Size): number {
  if (kind === 'angle') return readDimension(text, DEGREES);
  if (kind === 'number') return evaluateCss(text, {})?.value ?? NaN;
  if (kind === 'factor') return evaluateCss(text, {}, 1)?.value ?? NaN;
  if (!size && text.includes('%')) throw new SyntaxError(`The percentage in "${text}" needs a size`);
  return readDimension(text, PIXELS, kind === 'x' ? size?.width : size?.height);
}

function parseFunction(text: string, size?: Size): Matrix {
  const [, name = text, list = ''] = /^(\w+)\((.*)$/s.exec(text) ?? [];
  if (/^(\w+3d|(translate|scale)z|rotate[xyz]|perspective)$/i.test(name)) {
    throw new SyntaxError(`${name}() is a 3D transform; only 2D ones are supported`);
  }
  const key = name.toLowerCase();
  if (!Object.keys(FUNCTIONS).includes(key)) throw new SyntaxError(`"${name}" is not a transform function`);
  const { takes, required, build } = FUNCTIONS[key];
  const texts = splitOutsideParentheses(list, /,/);
  if (texts.length < required || texts.length > takes.length) {
    throw new SyntaxError(
      `${name}() takes ${required < takes.length ? '1 or 2' : required}, not ${texts.length} values`,
    );
  }
  const values = texts.map((argument, index) => {
    const kind = takes[index];
    const value = readArgument(argument.trim().toLowerCase(), kind, size);
    if (isNaN(value)) throw new SyntaxError(`${name}() needs ${IN_WORDS[kind]}, not "${argument.trim()}"`);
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
