// By kinds of character, so that it needs no layout, and holds while the dial is hidden or its font is loading.

/** In em, as in Verdana, which is the widest of the usual fonts. The first that matches counts. */
const WIDTHS: [RegExp, number][] = [
  [/\p{M}|\p{Cf}/u, 0],
  [/[\s.,:;'’!|ijlIrtf()]/u, 0.38],
  [/[%mwMW…@\p{Ideographic}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/u, 1.05],
  [/\p{Extended_Pictographic}/u, 1.3],
  [/[\p{Lu}+−]/u, 0.8],
];
const USUAL_WIDTH = 0.65;

const known = new Map<string, number>();

function widthOfCharacter(character: string): number {
  if (!known.has(character))
    known.set(character, WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? USUAL_WIDTH);
  return known.get(character)!;
}

/** In em. It errs on the wide side. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += widthOfCharacter(character);
  return width;
}
