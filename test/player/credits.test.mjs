import { after, describe, it } from 'node:test';
import { expect } from 'chai';
import { expectTracks, shelve } from '../support/made-files.mjs';
import { big, bytes, frame, id3v24, bareMp3, textFrames } from '../support/made-tags.mjs';
import { serve } from '../support/site.mjs';
import { until } from '../support/until.mjs';
import { createPlayer, dropped, mp3, wavOf } from './bare-player.mjs';

const server = await serve((request, response) => response.writeHead(404).end());
after(() => server.close());

const creditsOf = ({ record }) => [record.artist, ...record.tracks.map(({ artist }) => artist)];

/** Each song is its artist, and perhaps its album artist. */
async function filesOf(songs) {
  const files = {};
  for (const [index, [TPE1 = '', TPE2 = '']] of songs.entries())
    files[`${index}.mp3`] = await mp3({ TIT2: `Song ${index}`, TALB: 'Hits', TPE1, TPE2 });
  return files;
}

const haveTags = ({ playback }) => playback.side?.listed.map(({ source }) => !!source.tags) ?? [false];

async function linked(files, settings, isDone = (player) => haveTags(player).every(Boolean)) {
  const folder = await shelve(files, server.url);
  const player = createPlayer(settings);
  player.engine.can.beRead = true;
  player.describe({ tracks: Object.keys(files).map((name) => ({ src: folder + name, title: '' })) });
  await until(() => isDone(player));
  return player;
}

const RECORDS = {
  'a compilation has its album artist': [
    [
      ['Ann', 'Various'],
      ['Bob', 'Various'],
    ],
    ['Various', 'Ann', 'Bob'],
  ],
  'one whose first track lacks that has it too': [
    [['Ann'], ['Bob', 'Various']],
    ['Various', 'Ann', 'Bob'],
  ],
  'one with none has no artist': [
    [['Ann'], ['Bob']],
    ['', 'Ann', 'Bob'],
  ],
  'an album has the artist that its tracks share': [
    [['Ann'], ['Ann']],
    ['Ann', 'Ann', 'Ann'],
  ],
  "a track with no artist does not get another's": [
    [['Ann'], []],
    ['', 'Ann', undefined],
  ],
  'a guest is named': [
    [
      ['Ann', 'Ann'],
      ['Ann\0Bob', 'Ann'],
    ],
    ['Ann', 'Ann', 'Ann, Bob'],
  ],
};

for (const [way, put] of Object.entries({ dropped, linked })) {
  describe(`of files that are ${way},`, () => {
    for (const [name, [songs, expected]] of Object.entries(RECORDS)) {
      it(name, async () =>
        expect(creditsOf(await put(await filesOf(songs), { tracklist: true }))).to.eql(expected),
      );
    }
  });
}

describe('links', () => {
  it('with no track list are read ahead for a compilation, and not for an album of one artist', async () => {
    expect(creditsOf(await linked(await filesOf([['Ann'], ['Bob']])))).to.eql(['', 'Ann', 'Bob']);
    const isMeasured = (player) => haveTags(player)[0] && player.record.tracks[2].duration;
    const album = await linked(await filesOf(Array(3).fill(['Ann', 'Ann'])), {}, isMeasured);
    expect(haveTags(album)).to.eql([true, false, false]);
    album.set({ tracklist: true });
    await until(() => haveTags(album).every(Boolean));
    expect(album.record.artist).to.equal('Ann');
  });

  it("have the page's artist, unless their tags tell them apart", async () => {
    const credits = async (songs) => creditsOf(await linked(await filesOf(songs), { artist: 'Page' }));
    expect(await credits([['Ann'], ['Ann']])).to.eql(['Page', undefined, undefined]);
    expect(await credits([['Ann'], ['Bob']])).to.eql(['Page', 'Ann', 'Bob']);
  });

  it('make one song of a compilation a single by its own artist', async () =>
    expect(creditsOf(await linked(await filesOf([['Ann', 'Various']])))).to.eql(['Ann', 'Ann']));
});

it('of two chapters that start together, the one with a title is the track', async () => {
  const chapter = (ms, title) =>
    frame(
      'CHAP',
      bytes(`${ms}${title}\0`, big(ms), Buffer.alloc(12), ...textFrames(title ? { TIT2: title } : {})),
    );
  const file = bytes(id3v24([chapter(0, 'Intro'), chapter(1000, 'Topic'), chapter(1000)]), bareMp3());
  await expectTracks(await dropped({ 'episode.mp3': file }, { chapters: true }), [
    ['Intro', 1],
    ['Topic', 1],
  ]);
});

describe('a cue sheet', () => {
  const SIDES = { 'a.wav': wavOf(3), 'b.wav': wavOf(3) };
  const put = (...lines) => dropped({ 'both.cue': lines.join('\n'), ...SIDES });
  const track = (title, ...indexes) =>
    ['TRACK 01 AUDIO', title && `TITLE "${title}"`, ...indexes.map((index) => `INDEX ${index}`)].join('\n');
  const START = '01 00:00:00';

  it('starts a track that has no index 1 at its first', async () => {
    const player = await put(
      'FILE a.wav WAVE',
      track('One', '00 00:00:00'),
      track('Two', '00 00:01:00', '02 00:02:00'),
      'FILE b.wav WAVE',
      track('Three', '00 00:00:00'),
    );
    await expectTracks(player, [
      ['One', 1],
      ['Two', 2],
      ['Three', 3],
    ]);
  });

  it("gives what follows a file's name to those of its tracks that have none", async () => {
    const player = await put(
      'TITLE Both',
      'FILE a.wav WAVE',
      'TITLE "Side A"',
      'PERFORMER Ann',
      track('One', START),
      'FILE b.wav WAVE',
      'TITLE "Side B"',
      'PERFORMER Bob',
      track('', START),
      track('Three', '01 00:01:00'),
      'PERFORMER Cy',
    );
    await expectTracks(player, [
      ['One', 3],
      ['Side B', 1],
      ['Three', 2],
    ]);
    expect([player.record.label, ...creditsOf(player)]).to.eql(['Both', '', 'Ann', 'Bob', 'Cy']);
  });

  it("takes what follows only the first file's name for the album's", async () => {
    const player = await put(
      'FILE a.wav WAVE',
      'TITLE Both',
      'PERFORMER Ann',
      track('One', START),
      'FILE b.wav WAVE',
      track('', START),
    );
    await expectTracks(player, [
      ['One', 3],
      ['b', 3],
    ]);
    expect([player.record.label, player.record.artist]).to.eql(['Both', 'Ann']);
  });
});
