import type { Tags } from '../source.js';

/** For a field that a tag repeats, or that has several values. No name is ever split: "AC/DC" is one. */
export const joinNames = (names: (string | undefined)[]): string | undefined =>
  [...new Set(names.map((name) => name?.trim()))].filter(Boolean).join(', ') || undefined;

/** From "3" or "3/12". */
export const ordinalIn = (text = ''): number | undefined => parseInt(text) || undefined;

const saysSomething = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : !!value);

/** What `first` says, and `second` where that is silent. */
export const merged = (first: Tags, second: Tags): Tags => ({
  ...first,
  ...Object.fromEntries(
    Object.entries(second).filter(
      ([name, value]) => saysSomething(value) && !saysSomething(first[name as keyof Tags]),
    ),
  ),
});
