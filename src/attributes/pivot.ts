import { splitOutsideParentheses } from '../math/split-css.js';

export const CENTRE = '50% 50%';
export const PIVOT_FORMS = 'one or two lengths, percentages or keywords, such as "40% 33.3%" or "top left"';

export const isCentre = (pivot: string): boolean => /^(50%|center)( 50%| center)?$/.test(pivot);

/** The words of a tidied pivot. A comma between digits is a decimal one, except that "0,0" is a pair. */
export function pivotWords(text: string): string[] {
  const spaced = text
    .replace(/^0,(?=\d\w*%?$)/, '0 ')
    .replace(/--[^ ,()]+|(\d),(?=\d)/g, (whole, digit) => (digit ? digit + '.' : whole))
    .replace(/(\d) (?=%|px)/g, '$1')
    .replace(/ ?, ?/g, ',')
    .replace(/(^|[ ,])centre/g, '$1center');
  return splitOutsideParentheses(spaced, /[ ,]/);
}
