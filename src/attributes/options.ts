// An arm's `options`. They are the page's own words, so they keep their case.

const trimmed = (text: string): string => text.replace(/^\s+|\s+$/g, '');

/** Empty unless it names at least two. */
export function namesIn(options: string | undefined): string[] {
  const names: string[] = [];
  const parts = options ? options.split(',') : [];
  for (let index = 0; index < parts.length; index++)
    if (trimmed(parts[index])) names.push(trimmed(parts[index]));
  return names.length > 1 ? names : [];
}

/** -1 if it is none of them. Case counts only between names that differ in nothing else. */
export function indexOfName(names: string[], given: string): number {
  const wanted = trimmed(given);
  let found = -1;
  for (let index = 0; index < names.length; index++) {
    if (names[index] === wanted) return index;
    if (found < 0 && names[index].toLowerCase() === wanted.toLowerCase()) found = index;
  }
  return found;
}
