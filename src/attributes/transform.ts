import { parseTransform } from '../math/parse-transform.js';
import type { Format } from './format.js';

/** Keeps the text, since its percentages can be worked out only against a size. */
export const transformFormat: Format<string> = {
  accepts: 'a list of 2D CSS transform functions',
  parse(text) {
    parseTransform(text, { width: 1, height: 1 });
    return text;
  },
};
