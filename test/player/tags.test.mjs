import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { openBytes } from '../../dist/esm/player/formats/bytes.js';
import { readMp4Chapters } from '../../dist/esm/player/formats/tags/mp4-chapters.js';
import { loadTags } from '../../dist/esm/player/tracks/load-tags.js';
import { encode, shelve } from '../support/made-files.mjs';
import {
  ape,
  bareMp3,
  big,
  box,
  bytes,
  flac,
  frame,
  id3v1,
  id3v24,
  m4a,
  matroska,
  textFrames,
  wav,
} from '../support/made-tags.mjs';
import { serve } from '../support/site.mjs';

const server = await serve((request, response) => response.writeHead(404).end());
after(() => server.close());

const OPTIONS = { crossOrigin: null, languages: ['en'], chapters: true };
const id3 = (fields) => id3v24(textFrames(fields));
const urlOf = async (file, query = '') => `${await shelve({ file }, server.url)}file?${query}`;

async function tagsAt(source) {
  await loadTags(source, OPTIONS);
  return source.tags;
}
const tagsIn = (...parts) => tagsAt({ src: '', file: new Blob(parts) });

describe('artists', () => {
  const BY_FORMAT = {
    'ID3, with zeros between': (names, all) =>
      bytes(id3({ TPE1: names.join('\0'), TPE2: all.join('\0') }), bareMp3()),
    'ID3, in frames of their own': (names, all) => bytes(id3({ TPE1: names, TPE2: all }), bareMp3()),
    APE: (names, all) => bytes(bareMp3(), ape({ Artist: names.join('\0'), 'Album Artist': all.join('\0') })),
    'Vorbis comments': (names, all) => flac({ artist: names, ALBUMARTIST: all }),
    'Vorbis comments as foobar2000 writes them': (names, all) => flac({ ARTIST: names, 'ALBUM ARTIST': all }),
    MP4: (names, all) => m4a({ '©ART': names, aART: all }),
    'Matroska, by levels': (names, all) => matroska({ 50: { ARTIST: all }, 30: { ARTIST: names } }),
    'Matroska as ffmpeg writes it': (names, all) => matroska({ 50: { ARTIST: names, ALBUM_ARTIST: all } }),
    WAV: (names, all) => wav({ IART: names }, id3({ TPE2: all })),
  };
  for (const [format, fileOf] of Object.entries(BY_FORMAT)) {
    it(`are all named, and each stays whole, in ${format}`, async () => {
      expect(await tagsIn(fileOf(['Ann', 'Bob', 'Ann'], ['Cy', 'Di']))).to.include({
        artist: 'Ann, Bob',
        albumArtist: 'Cy, Di',
      });
      expect(await tagsIn(fileOf(['AC/DC'], ['Sine; Søn']))).to.include({
        artist: 'AC/DC',
        albumArtist: 'Sine; Søn',
      });
    });
  }

  for (const encoding of ['utf-16le', 'utf-16be']) {
    it(`are parted in ${encoding}, whether each has a mark or only the first`, async () => {
      for (const text of ['\ufeffĀnn\0\ufeffBob\0', '\ufeffĀnn\0Bob'])
        expect((await tagsIn(id3v24([frame('TPE1', bytes([1], encode(text, encoding)))]))).artist).to.equal(
          'Ānn, Bob',
        );
    });
  }
});

describe('a file with two tags', () => {
  const own = (fileOf, title, artist, album) => ({
    place: 'middle',
    of: (tags) => fileOf(fieldsOf(tags, title, artist, album)),
  });
  const fieldsOf = ({ title, artist, album }, ...names) =>
    Object.fromEntries(
      [title, artist, album].map((text, index) => [names[index], text]).filter(([, text]) => text),
    );
  const id3Frames = (tags) => textFrames(fieldsOf(tags, 'TIT2', 'TPE1', 'TALB'));
  /** The most trusted first. `order` is their place in the file. */
  const KINDS = {
    "FLAC's own": own(flac, 'TITLE', 'ARTIST', 'ALBUM'),
    "MP4's own": own(m4a, '©nam', '©ART', '©alb'),
    "Matroska's own": own((fields) => matroska({ 30: fields }), 'TITLE', 'ARTIST', 'ALBUM'),
    "WAV's own": own(wav, 'INAM', 'IART', 'IPRD'),
    'ID3v2 in front': { place: 'front', of: (tags) => id3v24(id3Frames(tags)) },
    'a second ID3v2, with a footer': { place: 'front', of: (tags) => id3v24(id3Frames(tags), 0x10) },
    'ID3v2 at the end': { place: 'end', of: (tags) => id3v24(id3Frames(tags), 0x10) },
    APE: { place: 'end', of: (tags) => ape(fieldsOf(tags, 'Title', 'Artist', 'Album')) },
    ID3v1: { place: 'end', of: id3v1 },
  };
  const kinds = Object.entries(KINDS);
  kinds.forEach(([firstName, first], index) => {
    for (const [secondName, second] of kinds.slice(index + 1).filter(([, { place }]) => place !== 'middle')) {
      it(`has ${firstName} before ${secondName}, which fills what that lacks`, async () => {
        const parts = { front: [], middle: [], end: [] };
        parts[first.place].push(first.of({ title: 'Right', album: 'Record' }));
        parts[second.place].push(second.of({ title: 'Old', artist: 'Ann', album: 'Older' }));
        const file = bytes(...parts.front, parts.middle[0] ?? bareMp3(), ...parts.end);
        const sources = [
          { src: '', file: new Blob([file]) },
          { src: await urlOf(file) },
          { src: await urlOf(file, 'noranges') },
        ];
        for (const source of sources)
          expect(await tagsAt(source), source.src).to.include({
            title: 'Right',
            artist: 'Ann',
            album: 'Record',
          });
      });
    }
  });

  for (const name of ['flac', 'ogg', 'opus', 'oga', 'aiff'].map((ending) => `tagged.${ending}`)) {
    it(`keeps what ${name} says behind an ID3 tag`, async () => {
      const file = readFileSync(`test/fixtures/${name}`);
      const { title, artist, cover } = await tagsIn(file);
      const tags = await tagsIn(id3({ TIT2: 'Old', TALB: 'Record' }), file);
      expect([tags.title, tags.artist, tags.cover?.size, tags.album]).to.eql([
        title,
        'Sine & Søn',
        cover?.size,
        'Record',
      ]);
      expect(artist).to.equal('Sine & Søn');
    });
  }

  it("has a WAV's ID3 chunk before its text chunks", async () =>
    expect(await tagsIn(wav({ INAM: 'Old', IART: 'Ann' }, id3({ TIT2: 'Right' })))).to.include({
      title: 'Right',
      artist: 'Ann',
    }));

  it('has its APE tag found behind lyrics', async () =>
    expect(
      (
        await tagsIn(
          bareMp3(),
          ape({ Title: 'Right' }),
          'LYRICSBEGIN000011LYRICS200',
          id3v1({ title: 'Old' }),
        )
      ).title,
    ).to.equal('Right'));

  it('keeps one however the other is damaged', () => {
    const [front, end] = [bytes(id3({ TIT2: 'Right' }), bareMp3()), bytes(ape({ Artist: 'Ann' }), id3v1({}))];
    const damage = fc.array(fc.tuple(fc.nat(end.length - 1), fc.nat(255)));
    return fc.assert(
      fc.asyncProperty(damage, async (changes) => {
        const damaged = Buffer.from(end);
        for (const [at, byte] of changes) damaged[at] = byte;
        expect((await tagsIn(front, damaged)).title).to.equal('Right');
      }),
      { seed: 25 },
    );
  });
});

describe('unsynchronised ID3v2.4', () => {
  const text = bytes([1], encode('\ufeffHaÿes', 'utf-16le'));
  const unsynchronised = Buffer.from([...text].flatMap((byte) => (byte === 0xff ? [byte, 0] : [byte])));
  for (const [how, tag] of Object.entries({
    "by the tag's flag alone": id3v24([frame('TIT2', unsynchronised)], 0x80),
    "by the frame's flag alone": id3v24([frame('TIT2', unsynchronised, 2)]),
    'by both': id3v24([frame('TIT2', unsynchronised, 2)], 0x80),
    'by a flag that is not true': id3v24([frame('TIT2', text)], 0x80),
  })) {
    it(`is read ${how}`, async () => expect((await tagsIn(tag)).title).to.equal('Haÿes'));
  }
});

describe('chapters', () => {
  const chapter = (id, seconds, title) =>
    frame(
      'CHAP',
      bytes(id, [0], big(1000 * seconds), Buffer.alloc(12), ...textFrames(title ? { TIT2: title } : {})),
    );
  const table = (id, flags, entries) =>
    frame(
      'CTOC',
      bytes(
        id,
        [0, flags, entries.length % 256],
        ...entries.map((entry) => `${entry}\0`),
        ...textFrames({ TIT2: 'x' }),
      ),
    );
  const MARKS = [chapter('a', 0, 'Intro'), chapter('x', 3), chapter('b', 6, 'Topic'), chapter('y', 6)];
  const titlesIn = async (...frames) => (await tagsIn(id3v24(frames))).chapters.map(({ title }) => title);

  for (const [how, tables] of Object.entries({
    'one table': [table('toc', 3, ['a', 'b'])],
    'tables in a table, which names itself': [table('part', 1, ['b', 'toc']), table('toc', 3, ['a', 'part'])],
    'the top table, and not one of images': [
      table('images', 1, ['x', 'y']),
      table('toc', 3, ['a', 'gone', 'b']),
    ],
    'a table that does not say that it is the top one': [table('toc', 0, ['a', 'b'])],
  })) {
    it(`follow ${how}`, async () => expect(await titlesIn(...tables, ...MARKS)).to.eql(['Intro', 'Topic']));
  }

  it('all count where no table names any', async () => {
    expect(await titlesIn(...MARKS)).to.have.length(4);
    expect(await titlesIn(table('toc', 3, []), ...MARKS)).to.have.length(4);
  });

  it('may be more than a table can count', async () => {
    const ids = Array.from({ length: 300 }, (_, index) => `ch${index}`);
    expect(await titlesIn(table('toc', 3, ids), ...ids.map((id, index) => chapter(id, index, id)))).to.eql(
      ids,
    );
  });

  it('of an MP4 come from its text track, where it names a track of images first', async () => {
    const title = bytes([0, 5], 'Intro');
    const numbers = (...values) => bytes(...values.map((value) => big(value)));
    const track = (id, handler, at) =>
      box(
        'trak',
        box('tkhd', numbers(0, 0, 0, id)),
        box(
          'mdia',
          box('mdhd', numbers(0, 0, 0, 1000)),
          box('hdlr', numbers(0, 0), handler),
          box(
            'minf',
            box(
              'stbl',
              box('stts', numbers(0, 1, 1, 1000)),
              box('stsc', numbers(0, 1, 1, 1, 1)),
              box('stsz', numbers(0, 7, 1)),
              box('stco', numbers(0, 1, at)),
            ),
          ),
        ),
      );
    const movie = bytes(
      box('trak', box('tref', box('chap', numbers(2, 3)))),
      track(2, 'vide', 7),
      track(3, 'text', 0),
    );
    const file = await openBytes({ file: new Blob([title, bytes([0, 4], 'JFIF')]) }, OPTIONS);
    expect(await readMp4Chapters(file, movie)).to.eql([{ start: 0, title: 'Intro' }]);
  });
});

describe('from a host that caps the length of a range', () => {
  const padding = 'x'.repeat(1.5e6);
  const FILES = {
    MP3: bytes(
      id3v24([frame('APIC', bytes([0], 'image/jpeg', [0, 3, 0], padding)), ...textFrames({ TIT2: 'Song' })]),
      bareMp3(),
    ),
    FLAC: flac({ COMMENT: padding, TITLE: 'Song' }),
    MP4: m4a({ '©cmt': padding, '©nam': 'Song' }),
    'the end of an MP3': bytes(bareMp3(), padding, id3v1({ title: 'Song' })),
  };
  for (const host of ['cap=1000000', 'cap=20000', 'cap=1048576&unstated', 'cap=20001&unstated']) {
    for (const [format, file] of Object.entries(FILES)) {
      it(`the tags of ${format} are read, with ${host}`, async () =>
        expect((await tagsAt({ src: await urlOf(file, host) })).title).to.equal('Song'));
    }

    it(`any part of a file is whole, with ${host}`, async () => {
      const read = await openBytes({ src: await urlOf(FILES.MP3, host) }, OPTIONS);
      expect(read.size).to.equal(FILES.MP3.length);
      expect(FILES.MP3.subarray(300_000).equals(await read.read(300_000, Infinity))).to.equal(true);
    });
  }
});
