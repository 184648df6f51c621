import { readDimension } from '../math/css-value.js';
import type { Point, Size } from '../math/geometry.js';
import { PIXELS } from '../math/units.js';
import { pivotWords } from './pivot.js';

const KEYWORDS: Record<string, string> = {
  left: '0%',
  top: '0%',
  center: '50%',
  right: '100%',
  bottom: '100%',
};
const HORIZONTAL = /^(left|right)$/;
const VERTICAL = /^(top|bottom)$/;

const isKeyword = (word: string): boolean => typeof KEYWORDS[word] === 'string';
const toPixels = (word: string, length: number): number =>
  readDimension(isKeyword(word) ? KEYWORDS[word] : word, PIXELS, length);

/** A tidied `transform-origin` in pixels, for browsers that have no such property to work it out. */
export function resolvePivot(text: string, size: Size): Point | undefined {
  const words = pivotWords(text);
  if (words.length > 2) return undefined;
  if (words.length < 2) words.push('center');
  if (isKeyword(words[0]) && isKeyword(words[1]) && (VERTICAL.test(words[0]) || HORIZONTAL.test(words[1])))
    words.reverse();
  if (VERTICAL.test(words[0]) || HORIZONTAL.test(words[1])) return undefined;
  const point = { x: toPixels(words[0], size.width), y: toPixels(words[1], size.height) };
  return isNaN(point.x + point.y) ? undefined : point;
}
