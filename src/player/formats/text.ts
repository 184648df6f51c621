// Bytes to text.
import { analyse } from './chardet.js';

/** By chardet's names, with the languages that were written in each. */
const OTHER_SCRIPTS = {
  'windows-1251': /^(ru|uk|be|bg|sr|mk|kk)\b/,
  'KOI8-R': /^ru\b/,
  'windows-1253': /^el\b/,
  'ISO-8859-7': /^el\b/,
  'windows-1255': /^he\b/,
  'ISO-8859-8': /^he\b/,
  'windows-1256': /^(ar|fa|ur)\b/,
  'windows-874': /^th\b/,
  Shift_JIS: /^ja\b/,
  'EUC-KR': /^ko\b/,
  Big5: /^zh-(tw|hk|mo|hant)/,
  GB18030: /^zh\b(?!-(tw|hk|mo|hant))/,
};

/** chardet cannot tell these from Western text, so for their languages they take its place. */
const LATIN = {
  'windows-1250': /^(pl|cs|sk|hu|ro|hr|sl|bs|sr)\b/,
  'windows-1254': /^(tr|az)\b/,
  'windows-1257': /^(lt|lv)\b/,
};

const UNICODE = /^UTF-(8|16)/;
const WESTERN = /^(ISO-8859-1|windows-1252)$/;
/** Among bytes. Zeros are half of UTF-16. */
const WORD = /[A-Za-z\0\x80-\xff]+/g;

export const decode = (bytes: Uint8Array, encoding: string): string =>
  new TextDecoder(encoding).decode(bytes);

/** The UTF-16 that a byte-order mark names, if there is one. */
export function markedOrder([first, second]: Uint8Array): string | undefined {
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  return first === 0xff && second === 0xfe ? 'UTF-16LE' : undefined;
}

/** Words in ASCII say nothing of the encoding, and a cue sheet's commands would have it taken for English. */
function withoutAsciiWords(texts: Uint8Array[]): Uint8Array {
  const unpadded = texts.map((bytes) => [...bytes.subarray(0, bytes.findLastIndex(Boolean) + 1)]);
  const lines = unpadded.map((bytes) => `${bytes.map((byte) => String.fromCharCode(byte)).join('')}\n`);
  const rest = lines.join('').replace(WORD, (word) => (/^[A-Za-z]+$/.test(word) ? '' : word));
  return Uint8Array.from(rest, (character) => character.charCodeAt(0));
}

/** Of texts that were saved together, and do not state it. `languages` choose among chardet's answers. */
export function encodingOf(texts: Uint8Array[], languages: readonly string[]): string {
  const tags = languages.map((tag) => tag.toLowerCase().replaceAll('_', '-'));
  const suitedIn = (table: Record<string, RegExp>): string[] =>
    Object.keys(table).filter((name) => tags.some((tag) => table[name].test(tag)));
  const [latin = 'windows-1252'] = suitedIn(LATIN);
  const others = suitedIn(OTHER_SCRIPTS);
  const answers = analyse(withoutAsciiWords(texts)).map(({ name }): string => name);
  const best =
    answers.find((name) => UNICODE.test(name)) ??
    answers.find((name) => WESTERN.test(name) || others.includes(name)) ??
    others.at(0);
  return best && !WESTERN.test(best) ? best : latin;
}
