import { describe, it } from 'node:test';
import { expect } from 'chai';
import { asFiles, entryOf, titlesOf } from '../support/made-files.mjs';
import { until } from '../support/until.mjs';
import { createPlayer, dropped, fixture, messageIn, mp3, offer, tone } from './bare-player.mjs';

const song = (title, track, more) => mp3({ TIT2: title, TRCK: track, TALB: 'Low Tide', ...more });
const coverOf = async (player) => (await fetch(player.record.cover)).text();

describe('a folder', () => {
  it('keeps two discs apart by their names or their tags', async () => {
    const orderOf = async (contents) => titlesOf(await dropped(contents)).join('');
    const [a, b, c] = [await song('a', 1), await song('b', 2), await song('c', 1)];
    expect(await orderOf({ '2-01.mp3': c, '1-02.mp3': b, '1-01.mp3': a })).to.equal('abc');
    const discs = {
      'x/Three/1.mp3': await song('c', 1, { TPOS: 3 }),
      'x/Two/1.mp3': await song('b', 1, { TPOS: 2 }),
    };
    expect(await orderOf(discs)).to.equal('bc');
  });

  it("prefers a file's own cover to a picture of the back", async () => {
    const player = await dropped({
      'a.mp3': fixture('id3v23.mp3'),
      'b.mp3': await mp3(),
      'back.jpg': 'back',
    });
    expect(await coverOf(player)).to.include('PNG');
  });

  it('takes a picture that only starts with "Back" for the front', async () => {
    const player = await dropped({
      'a.mp3': await mp3(),
      'Back Again.jpg': 'front',
      'Back Again - back.jpg': 'back',
      'z.jpg': 'other',
    });
    expect(await coverOf(player)).to.equal('front');
  });

  it('says how many of its audio files failed, and plays the rest', async () => {
    const player = await dropped({
      'x/1.mp3': 'words',
      'x/2.mp3': await mp3(),
      'x/3.flac': '',
      'x/a.log': '',
    });
    expect([titlesOf(player), messageIn(player)]).to.eql([
      ['2'],
      '2 files could not be played. 1.mp3 is not audio that this browser can play.',
    ]);
  });

  it('of many files plays before they have been tried, and is put in order behind playback', async () => {
    const contents = { 'x/9 bad.mp3': 'words', 'x/99 bad.mp3': 'words' };
    for (let number = 1; number <= 101; number++)
      contents[`x/${number}.mp3`] = await song(`Song ${number}`, number === 1 ? 1 : 200 - number);
    const player = await dropped(contents);
    expect(player.record.tracks.filter(({ duration }) => duration).length).to.equal(1);
    await until(() => messageIn(player).startsWith('2 files could not be played.'));
    expect([player.record.tracks.length, titlesOf(player).slice(0, 3), player.playback.state.track]).to.eql([
      101,
      ['Song 1', 'Song 101', 'Song 100'],
      0,
    ]);
  });

  it('is refused when it has no audio, too many files or too many levels, and the music goes on', async () => {
    const player = createPlayer();
    player.describe({ src: tone(60) });
    await player.play();
    const endless = {
      name: 'a',
      isDirectory: true,
      createReader: () => ({ readEntries: (resolve) => resolve(Array(100).fill({ name: 'b' })) }),
    };
    const messages = [];
    for (const given of [
      { files: asFiles({ 'x/a.log': '' }) },
      { files: [], entries: [entryOf('x', {})] },
      { files: Array(5001).fill(new File([], 'a.mp3')) },
      { files: [], entries: [endless] },
      { files: [], entries: [entryOf('x', { [`${'a/'.repeat(10)}a.mp3`]: '' })] },
    ]) {
      expect(await offer(player, given)).to.equal(false);
      messages.push(messageIn(player));
    }
    expect([player.engine.activity, player.engine.loads]).to.eql(['running', 1]);
    expect(messages).to.eql([
      'There is no audio in these files.',
      'There is no audio in these files.',
      'A record can have at most 5000 tracks.',
      'That is more than 20000 files. Choose a smaller folder.',
      'Those folders are more than 10 deep. Choose one further in.',
    ]);
  });
});
