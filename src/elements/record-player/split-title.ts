/** A shorter start leaves room for the rest. */
const LEAST_SHARED = 10;
/** Longer runs of letters are text without spaces, which can be split anywhere. */
const LAST_WORD = /[\p{L}\p{M}\p{N}]{1,12}$/u;

function sharedStartOf(title: string, other: string): string {
  const [own, others] = [[...title], [...other]];
  const length = own.findIndex((letter, index) => letter !== others[index]);
  return own.slice(0, Math.max(0, length)).join('');
}

/** A title as the start that it shares with another, which can be shortened, and the words that tell it apart. */
export function splitAtDifference(title: string, others: string[]): string[] {
  const longest = others
    .map((other) => sharedStartOf(title, other))
    .reduce((best, start) => (start.length > best.length ? start : best), '');
  const shared = longest.replace(LAST_WORD, '');
  if (shared.length < LEAST_SHARED) return ['', title];
  // Their spaces are drawn as they are, so that the one between them shows.
  return [shared, title.slice(shared.length)].map((part) => part.replace(/\s+/g, ' '));
}
