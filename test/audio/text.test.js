import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readId3v1, readId3v2 } from '../../src/player/formats/tags/id3-tags.ts';
import { readList } from '../../src/player/formats/lists/read-list.ts';
import { encode, id3 } from '../support/made-files.mjs';

const LOCAL = [
  ['ru', 'windows-1251', 'Тихая гавань', 'Ночной оркестр'],
  ['ru', 'koi8-r', 'Тихая гавань', 'Ночной оркестр'],
  ['uk', 'windows-1251', 'Пісня про море', 'Вечірній хор'],
  ['ja', 'shift_jis', '夜の港のうた', 'みなと楽団'],
  ['zh-CN', 'gbk', '海港的夜晚', '小城乐队'],
  ['zh-TW', 'big5', '海港的夜晚', '小城樂隊'],
  ['ko', 'euc-kr', '항구의 밤', '바다 소리'],
  ['el', 'windows-1253', 'Ήσυχο λιμάνι', 'Νυχτερινή ορχήστρα'],
  ['he', 'windows-1255', 'נמל שקט', 'תזמורת הלילה'],
  ['ar', 'windows-1256', 'ميناء هادئ', 'فرقة الليل'],
  ['th', 'windows-874', 'ท่าเรือยามค่ำ', 'วงดนตรีทะเล'],
  ['pl', 'windows-1250', 'Mała przystań', 'Zespół nocą'],
  ['cs', 'windows-1250', 'Příběh moře', 'Noční orchestr'],
  ['cs', 'windows-1250', 'Tichý přístav', 'Noční orchestr'],
  ['tr', 'windows-1254', 'Çığlık', 'Gece Orkestrası'],
  ['tr', 'windows-1254', 'Sakin kıyı', 'Gece Orkestrası'],
  ['lt', 'windows-1257', 'Mūsų jūra', 'Nakties choras'],
];
const WESTERN = [
  ['Été à Málaga', 'Señor Köln'],
  ['Don’t Stop – Live', 'Œuvre'],
  ['Fête de la mère', 'Noël'],
  ['Søren på ø', 'Blåbær'],
  ['Coração não é razão', '¿Quién? ¡Sí!'],
  ['Größe 20° × ½', '© Ärzte'],
  ['Þú átt lítið blóð', 'Hljómsveit'],
  ['É', 'Ö'],
  ['Crème brûlée à São Tomé', 'Ångström–Müller'],
  ['Açaí, perché più', 'Guðmundsdóttir & Røyksopp'],
];
const LANGUAGES = [...new Set(['en', '', ...LOCAL.map(([language]) => language)])];

const tagOf = async (...given) => new Uint8Array(await id3(...given).arrayBuffer());

/** Each saves a title and an artist, and reads them again. */
const PLACES = {
  async 'an ID3 tag'([TIT2, TPE1], encoding, languages) {
    const { title, artist } = readId3v2(await tagOf({ TIT2, TPE1 }, { encoding }), languages);
    return [title, artist];
  },
  'a cue sheet'([title, artist], encoding, languages) {
    const track = `  TRACK 01 AUDIO\r\n    TITLE "${title}"\r\n    PERFORMER "${artist}"\r\n    INDEX 01 00:00:00\r\n`;
    const sheet = `REM GENRE Rock\r\nREM COMMENT "ExactAudioCopy v1.0"\r\nFILE "side.wav" WAVE\r\n${track}`;
    const [entry] = readList(encode(sheet, encoding), 'a.cue', languages).entries;
    return [entry.title, entry.artist];
  },
  'a playlist'(names, encoding, languages) {
    const lines = names.flatMap((name) => ['#EXTINF:180,The first of the evening', name]);
    return readList(encode(lines.join('\n'), encoding), 'a.m3u', languages).entries.map(({ path }) => path);
  },
};

for (const [place, read] of Object.entries(PLACES)) {
  describe(`text that does not say its encoding, in ${place},`, () => {
    for (const [language, encoding, ...texts] of LOCAL) {
      it(`is read as ${encoding} for a visitor who has ${language}`, async () =>
        expect(await read(texts, encoding, ['en', language])).to.eql(texts));
    }

    it('is Windows-1252 for a Western visitor', async () => {
      for (const texts of WESTERN) expect(await read(texts, 'windows-1252', ['', 'fr-CA'])).to.eql(texts);
    });

    it('is Windows-1252 for a visitor with another script', async () => {
      for (const language of ['ru', 'ja', 'zh-CN', 'el', 'ar'])
        expect(await read(WESTERN[0], 'windows-1252', [language]), language).to.eql(WESTERN[0]);
    });

    it('is UTF-8 under every language', async () => {
      for (const language of LANGUAGES)
        for (const texts of [...WESTERN, ...LOCAL.map((row) => row.slice(2))])
          expect(await read(texts, 'utf-8', [language]), language).to.eql(texts);
    });
  });
}

describe('a list', () => {
  it('may end in an accent, or in zeros', () => {
    for (const ending of ['', '\0', '\0\0\0'])
      for (const path of ['a.mp3', 'ab.mp3', 'Café'])
        expect(
          readList(encode(`#EXTM3U\n${path}${ending}`, 'windows-1252'), '', []).entries[0].path,
        ).to.equal(path);
  });
});

describe('an ID3 tag', () => {
  const LATIN = ['Low Tide', 'Harbour Band'];
  const ANY = [LATIN, ['A', 'B'], ['Тихая гавань', 'Хор'], ['夜の港のうた', 'みなと楽団']];
  for (const [encoding, mark, names] of [
    ['utf-16le', '\ufeff', ANY],
    ['utf-16be', '\ufeff', ANY],
    ['utf-16le', '', ANY],
    ['utf-16be', '', [LATIN]],
  ]) {
    it(`in ${encoding} with ${mark ? 'a' : 'no'} mark is read whole`, async () => {
      for (const [title, artist] of names) {
        const tag = await tagOf(
          { TIT2: mark + title, TPE1: mark + artist, TRCK: `${mark}7/9` },
          { encoding, claimed: 1 },
        );
        expect(readId3v2(tag, [])).to.include({ title, artist, track: 7 });
      }
    });
  }

  it('that says UTF-8 is believed, whatever the language', async () => {
    const tag = await tagOf({ TIT2: 'É' }, { encoding: 'utf-8', claimed: 3 });
    expect(readId3v2(tag, ['ru']).title).to.equal('É');
  });

  it('is read in version 2.2, and in version 1', async () => {
    const tag = await tagOf(
      { TT2: 'Гавань', TP1: 'Оркестр', TRK: 3 },
      { encoding: 'windows-1251', version: 2 },
    );
    expect(readId3v2(tag, ['ru'])).to.include({ title: 'Гавань', artist: 'Оркестр', track: 3 });
    const oldest = encode(`TAG${'Гавань'.padEnd(30)}${'Оркестр'.padEnd(93, '\0')}\x03\0`, 'windows-1251');
    expect(readId3v1(oldest, ['ru'])).to.include({ title: 'Гавань', artist: 'Оркестр', track: 3 });
  });

  it('is read when it is unsynchronised', () => {
    const tag = encode('ID3\x03\0€\0\0\0\x11TIT2\0\0\0\x06\0\0\0Haÿ\0es', 'windows-1252');
    expect(readId3v2(tag, []).title).to.equal('Haÿes');
  });

  it('never throws, however it is damaged', async () => {
    const whole = new Uint8Array(await (await fetch('/media/chapters.mp3')).arrayBuffer()).slice(0, 400);
    const damage = fc.array(fc.tuple(fc.nat(399), fc.nat(255)));
    fc.assert(
      fc.property(damage, fc.nat(400), (changes, length) => {
        const tag = whole.slice();
        for (const [at, byte] of changes) tag[at] = byte;
        expect(readId3v2(tag.subarray(0, length), ['ru']).chapters).to.be.an('array');
      }),
      { seed: 15, numRuns: 500 },
    );
  });
});
