// The code pages from before Unicode, and how to tell text in each from other bytes that it happens to decode.

export interface CodePage {
  /** As `TextDecoder` knows it. */
  encoding: string;
  /** Those that were written in it. */
  languages: string[];
  isLatin?: boolean;
  /** About 1 for text in one of its languages, and down to 0 for what cannot be. */
  likeness(text: string, bytes: Uint8Array): number;
}

const PUNCTUATION = '\xa0«»“”„‘’–—…№°©·،؟';

const nonAsciiLetters = (text: string): string[] =>
  [...text].filter((character) => character > '\x7f' && !PUNCTUATION.includes(character));

const shareOf = <Item>(items: Item[], counts: (item: Item) => boolean): number =>
  items.length > 0 ? items.filter(counts).length / items.length : 0;

/** Every letter has to be of the language's alphabet. */
const latin = (encoding: string, languages: string, accented: string): CodePage => ({
  encoding,
  languages: languages.split(' '),
  isLatin: true,
  likeness: (text) =>
    Number(nonAsciiLetters(text).every((letter) => (accented + accented.toUpperCase()).includes(letter))),
});

interface Alphabet {
  letters: RegExp;
  /** Those that make up about `COMMON_SHARE` of a text. */
  common: string;
  /** What its spelling never has. */
  never: RegExp;
}

const COMMON_SHARE = 0.75;
const MIXED_WORD = /[a-z][^\0-\x7f\P{L}]|[^\0-\x7f\P{L}][a-z]/iu;

const alphabetic = (encoding: string, languages: string, { letters, common, never }: Alphabet): CodePage => ({
  encoding,
  languages: languages.split(' '),
  likeness(text) {
    const found = nonAsciiLetters(text);
    if (!found.every((letter) => letters.test(letter)) || never.test(text) || MIXED_WORD.test(text)) return 0;
    return Math.min(1, shareOf(found, (letter) => common.includes(letter.toLowerCase())) / COMMON_SHARE);
  },
});

const CYRILLIC: Alphabet = {
  letters: /[Ѐ-ӿ]/,
  common: 'оеаинтсрвлкмдпуяі',
  never:
    /[а-я][А-Я]|[А-Я]{2}[а-я]{2}|(^|[^Ѐ-ӿ])[ьыъЬЫ][Ѐ-ӿ]|[аеиоуыэюя][ьы]|[бвгджзклмнпрстфхцчшщ]й|[бвгджзклмнпстфхцчшщ]{6}/,
};
const GREEK: Alphabet = {
  letters: /[Ά-ώ]/,
  common: 'αάοόιίεέτσςνηήρκπμλ',
  never: /ΰ|[ά-ώ][Α-Ω]|ς[ά-ώ]|σ([^ά-ώ'’.]|$)|[βγδζθκλμνξπρστφχψ]{5}|(^|[^Ά-ώ])[Α-Ω]?[α-ω]{6,}([^Ά-ώ]|$)/,
};
const HEBREW: Alphabet = {
  letters: /[א-״]/,
  common: 'יוהלארתבמשנםע',
  never: /[ךםןףץ][א-ת]|[א-ת][כמנ]([^א-״'".]|$)/,
};
const ARABIC: Alphabet = {
  letters: /[\u0621-\u06d2\u200c]/,
  common: 'اليمونرتبةدعسهأك',
  never: /ة[ء-ي]|(^|\s)(ة|\p{Mn})/u,
};
const THAI: Alphabet = {
  letters: /[ก-๙]/,
  common: 'านรอกเงมยลวัีิ่้ดทสตบะปคห',
  // A vowel mark with no consonant under it, a tone mark or a following vowel at the start, a leading vowel at the end.
  never: /(^|[^ก-ฮ])(\u0e31|[\u0e34-\u0e3a])|(^|[^ก-๙])([ะาำ]|\p{Mn})|[เ-ไ]([^ก-ฮ]|$)|[ฃฅฦ๏]/u,
};

/** The characters of two bytes, each as one number. */
function pairsIn(bytes: Uint8Array): number[] {
  const pairs: number[] = [];
  for (let at = 0; at < bytes.length; at++) if (bytes[at] > 0x7f) pairs.push((bytes[at] << 8) | bytes[++at]);
  return pairs;
}

/** These code pages keep punctuation and the everyday characters in ranges of their own. */
const twoByte = (
  encoding: string,
  language: string,
  lowestTrail: number,
  everyday: number[][],
): CodePage => ({
  encoding,
  languages: [language],
  likeness: (_, bytes) =>
    shareOf(
      pairsIn(bytes),
      (pair) => (pair & 0xff) >= lowestTrail && everyday.some(([from, to]) => pair >= from && pair <= to),
    ),
});

const COMMON_HANGUL =
  '이다는에을의가하고지기로한서리사은도를어아자시나대수스일인그라정해들니있부마요상주보구만전게우내여제과장성국소오미거세동트르비바화무원유면신드모조적것공연학문방계치경노랑너날별밤음안영민진';

/** Any Korean is also everyday Chinese by its ranges, so this goes by the syllables, and can come out ahead. */
const KOREAN: CodePage = {
  encoding: 'euc-kr',
  languages: ['ko'],
  likeness(text, bytes) {
    const areEveryday = pairsIn(bytes).every((pair) => (pair & 0xff) > 0xa0 && pair < 0xc900);
    const common = shareOf(nonAsciiLetters(text), (syllable) => COMMON_HANGUL.includes(syllable));
    return areEveryday ? 0.7 + 2 * common : 0;
  },
};

export const CODE_PAGES: CodePage[] = [
  latin('windows-1250', 'pl', 'ąćęłńóśźż'),
  latin('iso-8859-2', 'pl', 'ąćęłńóśźż'),
  latin('windows-1250', 'cs', 'áčďéěíňóřšťúůýž'),
  latin('windows-1250', 'sk', 'áäčďéíĺľňóôŕšťúýž'),
  latin('windows-1250', 'hu', 'áéíóöőúüű'),
  latin('windows-1250', 'ro', 'ăâîşţ'),
  latin('windows-1250', 'hr sl bs sr', 'čćđšž'),
  latin('windows-1254', 'tr az', 'âçğıİîöşûü'),
  latin('windows-1257', 'lt', 'ąčęėįšųūž'),
  latin('windows-1257', 'lv', 'āčēģīķļņšūž'),
  alphabetic('windows-1251', 'ru uk be bg sr mk kk', CYRILLIC),
  // Hebrew reads as its capitals.
  alphabetic('koi8-r', 'ru', { ...CYRILLIC, never: new RegExp(`${CYRILLIC.never.source}|^[^а-я]*$`) }),
  alphabetic('windows-1253', 'el', GREEK),
  alphabetic('windows-1255', 'he', HEBREW),
  alphabetic('windows-1256', 'ar fa ur', ARABIC),
  alphabetic('windows-874', 'th', THAI),
  twoByte('shift_jis', 'ja', 0x40, [
    [0x8140, 0x8396],
    [0x889f, 0x9872],
  ]),
  twoByte('gbk', 'zh', 0xa1, [
    [0xa1a1, 0xa3fe],
    [0xb0a1, 0xd7f9],
  ]),
  twoByte('big5', 'zh', 0x40, [[0xa140, 0xc67e]]),
  KOREAN,
];
