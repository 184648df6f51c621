import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { fileFinder, urlsFor } from '../../src/player/tracks/albums/paths.ts';
import { MAX_LIST_BYTES, readList } from '../../src/player/formats/lists/read-list.ts';
import { encode } from '../support/made-files.mjs';

const RUNS = { seed: 15, numRuns: 300 };

const words = fc
  .array(fc.constantFrom('Été', 'Don’t', 'a,b', '<b>', '#1', '100%', 'x=y', '"so"', 'Tide', '&amp;'), {
    minLength: 1,
    maxLength: 4,
  })
  .map((list) => list.join(' '));
const songs = fc.array(
  fc.record({ title: words, name: words, frames: fc.integer({ min: 1, max: 90_000 }) }),
  { minLength: 1, maxLength: 12 },
);

/** All the ways in which people save the same thing. */
const savings = fc.record({
  encoding: fc.constantFrom('utf-8', 'windows-1252', 'utf-16le', 'utf-16be'),
  marked: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
  indent: fc.constantFrom('', '  ', '\t'),
  space: fc.constantFrom(' ', '   ', '\t'),
  cased: fc.constantFrom('toUpperCase', 'toLowerCase', 'toString'),
});

function saved(lines, { encoding, marked, lineEnd, indent }) {
  const mark = marked && encoding.startsWith('utf') ? '\ufeff' : '';
  return encode(mark + lines.map((line) => indent + line + indent).join(lineEnd), encoding);
}

const cueTime = (frames) =>
  [Math.floor(frames / 4500), Math.floor(frames / 75) % 60, frames % 75]
    .map((part) => `${part}`.padStart(2, '0'))
    .join(':');
const parse = (text, name) => readList(encode(text, 'utf-8'), name, []);

describe('a list, however it is saved,', () => {
  it('gives the same tracks as M3U and as PLS', () =>
    fc.assert(
      fc.property(songs, savings, (list, saving) => {
        const key = (word) => word[saving.cased]();
        const entries = list.map(({ title, name }) => ({ path: `a ${name}.mp3`, caption: title, start: 0 }));
        const m3u = [
          key('#EXTM3U'),
          ...entries.flatMap(({ path, caption }) => [`${key('#EXTINF')}:3,${saving.indent}${caption}`, path]),
        ];
        const pls = entries.flatMap(({ path, caption }, index) => [
          `${key('File')}${index + 1}${saving.indent}=${path}`,
          `${key('Title')}${index + 1}=${saving.indent}${caption}`,
        ]);
        expect(readList(saved(m3u, saving), 'a.m3u', ['fr']).entries).to.eql(entries);
        expect(readList(saved([key('[Playlist]'), ...pls.reverse()], saving), '', ['fr']).entries).to.eql(
          entries,
        );
      }),
      RUNS,
    ));

  it('gives the same tracks as a cue sheet, each ending where the next starts', () =>
    fc.assert(
      fc.property(songs, savings, (list, saving) => {
        const line = (command, ...rest) => [command[saving.cased](), ...rest].join(saving.space);
        const starts = list.map((_, index) =>
          list.slice(0, index).reduce((sum, { frames }) => sum + frames, 0),
        );
        const lines = list.flatMap(({ title }, index) => [
          line('Track', index + 1, 'Audio'[saving.cased]()),
          line('Title', `"${title}"`),
          line('Index', '01', cueTime(starts[index])),
        ]);
        const { title, entries } = readList(
          saved([line('Title', '"Été"'), line('File', '"a b.wav"', 'WAVE'), ...lines], saving),
          '',
          [],
        );
        expect([
          title,
          entries.map((entry) => [entry.path, entry.title, Math.round(entry.start * 75)]),
        ]).to.eql(['Été', list.map(({ title }, index) => ['a b.wav', title, starts[index]])]);
        entries.forEach(({ end }, index) => expect(end).to.equal(entries[index + 1]?.start));
      }),
      RUNS,
    ));

  it('gives only well-formed entries and web URLs, whatever is in it', () => {
    const pieces = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom(
        '\n',
        '\nFILE "',
        '\nTRACK 01 AUDIO',
        '\nINDEX 01 ',
        '00:01:00',
        '\nFile1=',
        '#EXTINF:',
        'javascript:',
        'C:\\',
        '//',
        '%',
        '?a=',
        '\ud800',
      ),
    );
    const texts = fc.array(pieces).map((list) => encode(list.join(''), 'utf-16le'));
    fc.assert(
      fc.property(
        fc.oneof(fc.uint8Array(), texts),
        fc.constantFrom('a.m3u', 'a.pls', 'a.cue'),
        (bytes, name) => {
          for (const { path, start, end = Infinity } of readList(bytes, name, ['ja']).entries) {
            expect(path).to.not.equal('');
            expect(start).to.be.within(0, end);
            for (const url of urlsFor(path, 'http://host/music/a.m3u')) expect(url).to.match(/^https?:/);
          }
        },
      ),
      { ...RUNS, numRuns: 2000 },
    );
  });

  it('is read only up to the limit', () =>
    expect(parse('a.mp3 ...\n'.repeat(MAX_LIST_BYTES / 5), 'a.m3u').entries).to.have.length(
      MAX_LIST_BYTES / 10,
    ));
});

describe('a cue sheet', () => {
  for (const [line, path] of Object.entries({
    'b.ape APE': 'b.ape',
    'Side B.wv WavPack': 'Side B.wv',
    'Side B.flac': 'Side B.flac',
    'Side B WAVE': 'Side B',
    '"Vol.22 Live" APE': 'Vol.22 Live',
  })) {
    it(`names ${path} by FILE ${line}`, () =>
      expect(parse(`FILE ${line}\nTRACK 01 AUDIO\nINDEX 01 00:00:00`, 'a.cue').entries[0].path).to.equal(
        path,
      ));
  }

  it('puts a track in the file where it starts, though its gap is in the one before, and leaves data out', () => {
    const sheet = `FILE 1.wav WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nTITLE Two\nINDEX 00 03:00:00
      FILE "2.wav" WAVE\nINDEX 01 00:00:00\nTRACK 03 MODE1/2352\nINDEX 01 04:00:00`;
    expect(parse(sheet, 'a.cue').entries).to.eql([
      { path: '1.wav', title: undefined, artist: undefined, start: 0 },
      { path: '2.wav', title: 'Two', artist: undefined, start: 0 },
    ]);
  });
});

describe("an entry's path", () => {
  for (const [path, expected] of Object.entries({
    '.\\a #1 100%.mp3': ['music/a%20%231%20100%25.mp3'],
    'b%20%C3%A9.mp3': ['music/b%20%C3%A9.mp3'],
    '..\\CD 2\\a.mp3': ['CD%202/a.mp3'],
    'Act 1: Why?.mp3': ['music/Act%201%3A%20Why%3F.mp3'],
    'Intro:Outro.mp3': ['music/Intro%3AOutro.mp3'],
    'a.mp3?abc123': ['music/a.mp3?abc123'],
    'a.mp3?v1.2': ['music/a.mp3?v1.2'],
    '/stream?abc': ['stream?abc'],
    'play.php?id=1': ['music/play.php?id=1'],
    'C:\\CD\\a.mp3': ['music/a.mp3', 'music/CD/a.mp3', 'music/C%3A/CD/a.mp3'],
    '/all/a.mp3': ['all/a.mp3', 'music/a.mp3', 'music/all/a.mp3'],
    'mms://host/a': [],
  })) {
    it(`${path} is looked for at ${expected.join(', ') || 'no URL'}`, () =>
      expect(urlsFor(path, 'http://host/music/a.m3u')).to.eql(expected.map((url) => `http://host/${url}`)));
  }

  it('finds a dropped file by its folder, in any case, with any accents and after compression', () => {
    const find = fileFinder(
      ['rip/CD 1/01.flac', 'rip/CD 2/01.flac', 'rip/E\u0301te\u0301.MP3'].map((path) => ({ path })),
    );
    const found = [
      ['01.wav', 'rip/CD 2/'],
      ['D:\\Music\\cd 2\\01.flac', 'rip/'],
      ['../CD 1/01.flac', 'rip/CD 2/'],
      ['file:///home/%C3%A9t%C3%A9.mp3', ''],
      ['01.flac?abc123', 'rip/CD 1/'],
      ['02.flac', 'rip/'],
    ];
    expect(found.map((given) => find(...given)?.path)).to.eql([
      'rip/CD 2/01.flac',
      'rip/CD 2/01.flac',
      'rip/CD 1/01.flac',
      'rip/E\u0301te\u0301.MP3',
      'rip/CD 1/01.flac',
      undefined,
    ]);
  });
});
