// Text whose encoding is not said, or is said wrongly.
import { CODE_PAGES, type CodePage } from './code-pages.js';
import { hasRareSpelling, looksWestern } from './western.js';

export const WESTERN = 'windows-1252';

const NEW_LINE = 0x0a;
const LEAST_LIKENESS = 0.7;
/** A code page of the visitor's wins over another unless that is this much likelier. */
const HOME_ADVANTAGE = 0.15;

/** Undefined if the bytes are not of this encoding, or the browser lacks it. */
function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export const decode = (bytes: Uint8Array, encoding: string): string =>
  new TextDecoder(encoding).decode(bytes);

/** The UTF-16 that a byte-order mark names, if there is one. */
export function markedOrder([first, second]: Uint8Array): string | undefined {
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xff && second === 0xfe ? 'utf-16le' : undefined;
}

/** By its mark, or else by the half that varies less: the high byte, as a text keeps to few scripts. */
export function utf16Order(bytes: Uint8Array): string {
  const [even, odd] = [0, 1].map((half) => {
    const values = new Set(bytes.filter((_, at) => at % 2 === half));
    return values.has(0) ? values.size - 1 : values.size;
  });
  return markedOrder(bytes) ?? (even < odd ? 'utf-16be' : 'utf-16le');
}

/** For a whole file, which has no zeros in any other encoding. */
export const isUtf16 = (bytes: Uint8Array): boolean =>
  markedOrder(bytes) !== undefined || bytes.subarray(0, 8).includes(0);

function likenessOf(page: CodePage, bytes: Uint8Array): number {
  const text = decodeStrictly(bytes, page.encoding);
  return text === undefined ? 0 : page.likeness(text, bytes);
}

/** The likeliest code page of these languages, unless the bytes look more like another script. */
function localCodePage(bytes: Uint8Array, languages: readonly string[]): CodePage | undefined {
  const spoken = languages.map((tag) => tag.toLowerCase().split(/[-_]/)[0]);
  const ranked = CODE_PAGES.map((page) => ({ page, likeness: likenessOf(page, bytes) })).sort(
    (a, b) => b.likeness - a.likeness,
  );
  const local = ranked.find(({ page }) => page.languages.some((language) => spoken.includes(language)));
  const rival = ranked.find(({ page }) => !page.isLatin)!;
  const least = Math.max(LEAST_LIKENESS, rival.likeness - HOME_ADVANTAGE);
  return local && local.likeness >= least ? local.page : undefined;
}

/** UTF-8, Windows-1252, or a code page of one of `languages`. Undefined if it cannot be told. */
export function guessEncoding(bytes: Uint8Array, languages: readonly string[]): string | undefined {
  if (decodeStrictly(bytes, 'utf-8') !== undefined) return 'utf-8';
  const western = decode(bytes, WESTERN);
  const local = localCodePage(bytes, languages);
  if (!looksWestern(western)) return local?.encoding;
  return local?.isLatin && hasRareSpelling(western) ? local.encoding : WESTERN;
}

/** Decodes the fields of one tag, which are judged together. Where it cannot be told, only ASCII and UTF-8 are kept. */
export function decoderFor(
  fields: Uint8Array[],
  languages: readonly string[],
): (field: Uint8Array) => string | undefined {
  const guessFor = (some: Uint8Array[]): string | undefined =>
    guessEncoding(Uint8Array.from(some.flatMap((field) => [...field, NEW_LINE])), languages);
  const ofAll = guessFor(fields);
  if (ofAll && ofAll !== WESTERN) return (field) => decode(field, ofAll);
  // Another program may have written some of them again, in UTF-8.
  const ofRest = guessFor(fields.filter((field) => decodeStrictly(field, 'utf-8') === undefined));
  return (field) => decodeStrictly(field, 'utf-8') ?? (ofRest && decode(field, ofRest));
}
