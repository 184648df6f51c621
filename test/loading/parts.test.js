// Tracks inside one file. test/elements/record-player/ranges.test.js plays them.
import { expect } from '@open-wc/testing';
import { wavOf, WAYS } from '../support/albums.js';
import { settle, until } from '../support/clock.js';
import { change, listen, typesOf } from '../support/dom.js';
import { encode, expectTracks, titlesOf } from '../support/made-files.mjs';
import { fixtureFile, mountPlayer, textOf, toneUrl } from '../support/player.js';
import { leaveUnpainted, next, useRealMedia } from '../support/real-media.js';

useRealMedia();
leaveUnpainted();

const SHEET = `REM GENRE Jazz
PERFORMER "Señor Köln"
TITLE "Été"
FILE "side.wav" WAVE
  TRACK 01 AUDIO
    TITLE "Première"
    INDEX 01 00:00:00
  TRACK 02 AUDIO
    TITLE "Don’t Stop"
    INDEX 00 00:03:00
    INDEX 01 00:04:15
  TRACK 03 AUDIO
    TITLE "Coda"
    INDEX 01 00:09:00`;
const CHAPTERS = [
  ['Intro', 2],
  ['Été 夜', 2.4],
  ['Outro', 1.6],
];

const links = (...fragments) =>
  fragments.map((range, index) => `<a href="${toneUrl(12)}#t=${range}">Part ${index + 1}</a>`).join('');

const timeInFile = (player) => player.playerCore.engine.status.time;

for (const [way, put] of Object.entries(WAYS)) {
  describe(`a cue sheet, ${way},`, () => {
    it('splits the file that its WAV has become', async () => {
      const player = await put({
        'a.cue': encode(SHEET, 'windows-1252'),
        'side.flac': await fixtureFile('side.flac'),
      });
      await expectTracks(player, [
        ['Première', 4.2],
        ['Don’t Stop', 4.8],
        ['Coda', 3],
      ]);
      expect([player.record.label, player.record.artist, player.error]).to.eql(['Été', 'Señor Köln', null]);
    });

    it("shows a track's own performer, and ends with a file that was cut short", async () => {
      const player = await put({
        'a.cue': SHEET.replace('INDEX 00', 'PERFORMER "Guest"\nINDEX 00'),
        'side.wav': await wavOf(5),
      });
      await expectTracks(player, [
        ['Première', 4.2],
        ['Don’t Stop', 0.8],
      ]);
      player.track = 1;
      await settle();
      expect([textOf(player, 'artist'), player.error]).to.eql(['2/2 · Guest', null]);
    });

    it('may have many files', async () => {
      const sheet = `${SHEET}\nFILE "more\\b.wav" WAVE\nTRACK 04 AUDIO\nTITLE "Encore"\nINDEX 01 00:00:00`;
      const player = await put({ 'a.cue': sheet, 'more/b.wav': await wavOf(2), 'side.wav': await wavOf(12) });
      await expectTracks(player, [
        ['Première', 4.2],
        ['Don’t Stop', 4.8],
        ['Coda', 3],
        ['Encore', 2],
      ]);
    });
  });

  describe(`with chapters, a file that comes ${way}`, () => {
    for (const fixture of ['chapters.mp3', 'chapters.opus', 'chapters.m4b', 'chapters-track.m4b']) {
      it(`has the tracks that ${fixture} names`, async () => {
        const player = await put({ [fixture]: await fixtureFile(fixture) }, 'chapters');
        await expectTracks(player, CHAPTERS);
        expect(player.record.label).to.equal('Episode 1');
      });
    }
  });
}

describe('chapters', () => {
  it('come and go with the attribute, and leave the media element alone', async () => {
    const player = await mountPlayer('src="/media/chapters.m4b"');
    await until(() => player.record.label === 'Episode 1');
    player.currentTime = 2.1;
    await next(player, 'seeked');
    expect(titlesOf(player)).to.eql(['Episode 1']);
    const disturbances = listen(player, 'seeking', 'emptied');
    await change(player, { chapters: true });
    await until(() => textOf(player, 'title') === 'Été 夜');
    expect(timeInFile(player) - player.currentTime).to.be.closeTo(2, 0.05);
    await change(player, { chapters: false });
    await until(() => titlesOf(player).length === 1);
    expect(typesOf(disturbances)).to.eql([]);
  });

  it('are found in every file of an album, and outlast an added link', async () => {
    const player = await mountPlayer(
      'chapters',
      `<a href="${toneUrl(3)}">A</a><a href="/media/chapters.mp3">B</a>`,
    );
    await expectTracks(player, [['A', 3], ...CHAPTERS]);
    player.track = 2;
    player.insertAdjacentHTML('beforeend', `<a href="${toneUrl(4)}">C</a>`);
    await expectTracks(player, [['A', 3], ...CHAPTERS, ['C', 4]]);
    expect(player.track).to.equal(2);
  });

  it('follow a seek that the page makes in its own element', async () => {
    const holder = await mountPlayer();
    holder.insertAdjacentHTML(
      'afterend',
      '<audio id="own" src="/media/chapters.mp3" preload="auto"></audio>',
    );
    await change(holder, { for: 'own', chapters: true });
    await expectTracks(holder, CHAPTERS);
    for (const [seconds, track] of [
      [5, 2],
      [1, 0],
    ]) {
      document.getElementById('own').currentTime = seconds;
      await next(holder, 'trackchange');
      expect(holder.track).to.equal(track);
    }
  });
});

describe('links with #t', () => {
  it('are tracks, each as long as its range, or up to the next', async () => {
    const player = await mountPlayer('', links(',2', 'npt:0:02', '00:00:04.5,9', '9,99'));
    await expectTracks(player, [
      ['Part 1', 2],
      ['Part 2', 2.5],
      ['Part 3', 4.5],
      ['Part 4', 3],
    ]);
    expect(player.record.tracks[0].src).to.equal(`${origin}${toneUrl(12)}#t=,2`);
  });

  it('leave a lone src as <audio> has it', async () => {
    const player = await mountPlayer(`src="${toneUrl(12)}#t=4"`);
    await until(() => player.currentTime > 0);
    expect([player.currentTime, player.duration]).to.eql([4, 12]);
  });
});
