/** Splits at each character that matches `separator`, except inside parentheses. ES3 shares this. */
export function splitOutsideParentheses(text: string, separator: RegExp): string[] {
  const parts = [''];
  for (let index = 0, depth = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '(') depth++;
    if (character === ')') depth--;
    if (!depth && separator.test(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}
