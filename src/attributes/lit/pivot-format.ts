import type { Format } from '../format.js';
import { PIVOT_FORMS, pivotWords } from '../pivot.js';

/** Leaves the grammar to the browser, so every unit and function that it knows will do. */
export const pivotFormat: Format<string> = {
  accepts: PIVOT_FORMS,
  parse(text) {
    const words = pivotWords(text);
    const pivot = words.join(' ');
    // `background-position` has the same two-word grammar, and exists where transforms do not.
    const readable =
      words.length < 3 && CSS.supports('background-position', pivot) && !/^(in|un|re)/.test(pivot);
    return readable ? pivot : undefined;
  },
};
