// Whether text that was read as Windows-1252 looks like a Western language, or like the bytes of another code page.

const CONTROL = /[\x80-\x9f]/;
/** These are punctuation in the West, and letters elsewhere. An apostrophe, a dash or a dot may join two words. */
const SYMBOL_IN_WORD = /\p{L}[^\p{L}\0-\x7f\xa0\xad’‘´–—·…×•°®™©“”«»]+\p{L}/u;
const RUN_OF_ACCENTS = /[À-ÖØ-öø-ÿŠšŒœŽžŸƒ]{4}/;
const CAPITAL_IN_WORD = /\p{Ll}[À-ÖØ-ÞŠŒŽŸ]|[à-öø-ÿ][A-Z]/u;
/** A word that has no ASCII in it, and is longer than "à" or "©". */
const FOREIGN_WORD = /^[^a-z]{2,}$/i;
const HARMLESS_WORD = /^[\xa0«»“”„‘’¡¿…–—°©®™·•ºª½¼¾€£¥]*(çà|þ[áóú]|öö|\p{L})?[\xa0«»“”‘’…]*$/iu;
/** Japanese in Shift-JIS is full of these, and Polish of the last. */
const NEVER_WESTERN = /[ƒ‡ˆ‰˜¤¦¯¸]|[‚„†‹›¨¬].[‚„†‹›¨¬]|ñ[cks]/;

/** The accented letters that go together in one word. */
const ALPHABETS = {
  french: 'àâæçéèêëîïôœùûüÿ',
  iberian: 'áàâãçéèêíïóòôõúüñ',
  italian: 'àèéìíîòóùú',
  germanic: 'äöüßåæøéèêëïóòôõšž',
  icelandic: 'áäðéíóúýþæöø',
};

function mixesAlphabets(word: string): boolean {
  const accented = word.toLowerCase().match(/[ß-öø-ÿœšž]/g) ?? [];
  return !Object.values(ALPHABETS).some((alphabet) => accented.every((letter) => alphabet.includes(letter)));
}

export function looksWestern(text: string): boolean {
  const signs = [CONTROL, SYMBOL_IN_WORD, RUN_OF_ACCENTS, CAPITAL_IN_WORD, NEVER_WESTERN];
  const words = text.split(/[^a-z\x80-\uffff]+/i);
  const isForeign = (word: string): boolean => FOREIGN_WORD.test(word) && !HARMLESS_WORD.test(word);
  const hasMixedWord = text.split(/\P{L}+/u).some(mixesAlphabets);
  return !signs.some((sign) => sign.test(text)) && !words.some(isForeign) && !hasMixedWord;
}

/** What Polish, Czech, Turkish and their neighbours turn into. A Western language spells so only now and then. */
const RARE_SPELLING =
  /[ìù]\p{L}|ò[aouá]|[ðþý]|[aeio]ø|[aeiou]æ|[^aeiou]ë|ø[áí]|è[aeiouáíjk]|[aeo]è|iê(?!n)|õ(?!e)|œ[næwc]|\p{L}[³¹¿º¾]|[£¿³]\p{L}|ñ(?![aeiouáéíóú])/iu;

export const hasRareSpelling = (text: string): boolean => RARE_SPELLING.test(text);
