import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readId3v1, readId3v2 } from '../../src/player/formats/tags/id3-tags.ts';
import { decoderFor } from '../../src/player/formats/text/decode.ts';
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
  ['tr', 'windows-1254', 'Çığlık', 'Gece Orkestrası'],
  ['lt', 'windows-1257', 'Mūsų jūra', 'Nakties choras'],
];
/** Read as Latin-1 these are a Western language with a few odd letters, so only the right language helps. */
const NEARLY_WESTERN = [
  ['cs', 'windows-1250', 'Tichý přístav', 'Noční orchestr'],
  ['tr', 'windows-1254', 'Sakin kıyı', 'Gece Orkestrası'],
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
const LANGUAGES = [...new Set(['en', '', ...[...LOCAL, ...NEARLY_WESTERN].map(([language]) => language)])];

function read(texts, encoding, ...languages) {
  const fields = texts.map((text) => encode(text, encoding));
  return fields.map(decoderFor(fields, languages));
}

const tagOf = async (...given) => new Uint8Array(await id3(...given).arrayBuffer());

describe('text that does not say its encoding', () => {
  for (const [language, encoding, ...texts] of [...LOCAL, ...NEARLY_WESTERN]) {
    it(`is read as ${encoding} for a visitor who has ${language}`, () =>
      expect(read(texts, encoding, 'en', language)).to.eql(texts));
  }

  for (const [language, encoding, ...texts] of LOCAL) {
    it(`in ${encoding} (${language}) is right or left out under every other language`, () => {
      for (const other of LANGUAGES)
        read(texts, encoding, other).forEach((text, index) =>
          expect(text, other).to.be.oneOf([texts[index], undefined]),
        );
    });
  }

  it('stays Western, or UTF-8, under every language', () => {
    for (const language of LANGUAGES) {
      for (const texts of WESTERN) expect(read(texts, 'windows-1252', language), language).to.eql(texts);
      for (const [, , ...texts] of LOCAL) expect(read(texts, 'utf-8', language), language).to.eql(texts);
    }
  });

  it('may be UTF-8 in one field and Latin-1 in the next', () => {
    const fields = [encode('Café Nº 5 夜', 'utf-8'), encode('Señor Köln', 'windows-1252')];
    expect(fields.map(decoderFor(fields, ['ru']))).to.eql(['Café Nº 5 夜', 'Señor Köln']);
  });
});

describe('an ID3 tag', () => {
  for (const encoding of ['utf-16le', 'utf-16be']) {
    for (const [mark, name] of [
      ['', 'no mark'],
      ['\ufeff', 'a mark'],
    ]) {
      it(`in ${encoding} with ${name} is read whole`, async () => {
        for (const [title, artist] of [
          ['Low Tide', 'Harbour Band'],
          ['A', 'B'],
          ['Тихая гавань', 'Хор'],
          ['夜の港のうた', 'みなと楽団'],
        ]) {
          const tag = await tagOf(
            { TIT2: mark + title, TPE1: mark + artist, TRCK: `${mark}7/9` },
            { encoding, claimed: 1 },
          );
          expect(readId3v2(tag, [])).to.include({ title, artist, track: 7 });
        }
      });
    }
  }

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
