import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { asFiles, mp3, titlesOf, WAYS } from '../../support/albums.js';
import { until } from '../../support/clock.js';
import { part } from '../../support/dom.js';
import { isWebKit } from '../../support/engine.js';
import { centreOf } from '../../support/geometry.js';
import { clickAt } from '../../support/input.js';
import { advances, fixtureFile, mountPlayer, playing, textOf, toneUrl } from '../../support/player.js';

const song = (title, track, more) => mp3({ TIT2: title, TRCK: track, TALB: 'Low Tide', ...more });

async function rip() {
  const litter = [
    'rip.log',
    'info.nfo',
    'Thumbs.db',
    'desktop.ini',
    '.DS_Store',
    'CD 1/._01.mp3',
    '._Folder.JPG',
    'notes.xyz',
    '.git/a.mp3',
  ];
  return {
    'rip/Scans/back cover.jpg': 'back',
    'rip/CD 10/01.mp3': await song('Disc 10 track 1', 1),
    'rip/CD 2/a.mp3': await song('Disc 2 track 2', 2),
    'rip/CD 2/b.mp3': await song('Disc 2 track 1', 1),
    'rip/CD 1/02.mp3': await song('Disc 1 track 2', 2),
    'rip/CD 1/01.mp3': await song('Disc 1 track 1', 1),
    'rip/Folder.JPG': await fixtureFile('green.png'),
    ...Object.fromEntries(litter.map((name) => [`rip/${name}`, 'litter'])),
  };
}

async function expectRip(player) {
  await advances(player);
  expect([player.record.label, player.error, titlesOf(player)]).to.eql([
    'Low Tide',
    null,
    ['Disc 1 track 1', 'Disc 1 track 2', 'Disc 2 track 1', 'Disc 2 track 2', 'Disc 10 track 1'],
  ]);
  expect((await (await fetch(player.record.cover)).blob()).size).to.equal(
    (await fixtureFile('green.png')).size,
  );
}

/** A folder as a drop gives it, whose reader gives two entries at a time. */
function entryOf(name, contents) {
  if ('' in contents)
    return { name, isFile: true, file: (resolve) => resolve(new File([contents['']], name)) };
  const children = {};
  for (const [path, content] of Object.entries(contents)) {
    const [first, ...rest] = path.split('/');
    (children[first] ??= {})[rest.join('/')] = content;
  }
  const entries = Object.entries(children).map((child) => entryOf(...child));
  return {
    name,
    isDirectory: true,
    createReader: () => ({ readEntries: (resolve) => resolve(entries.splice(0, 2)) }),
  };
}

const dropOf = (entry) => ({
  types: ['Files'],
  files: [new File([], entry.name)],
  items: [{ webkitGetAsEntry: () => entry }],
});

describe('a folder', () => {
  it('plays when it is dropped, disc by disc, with its front cover and no word of its litter', async () => {
    const player = await mountPlayer();
    const dataTransfer = dropOf(entryOf('music', await rip()));
    part(player, 'platter').dispatchEvent(
      Object.assign(new Event('drop', { bubbles: true }), { dataTransfer }),
    );
    await expectRip(player);
  });

  it('does the same when it is chosen', async () => {
    const player = await mountPlayer();
    const picker = player.shadowRoot.querySelector('[webkitdirectory]');
    const value = asFiles(await rip());
    picker.click = () => Object.defineProperty(picker, 'files', { value }).dispatchEvent(new Event('change'));
    await clickAt(centreOf(part(player, 'open-folder')));
    await expectRip(player);
  });

  it('keeps two discs apart by their names or their tags', async () => {
    const orderOf = async (contents) => titlesOf(await WAYS.dropped(contents)).join('');
    const [a, b, c] = [await song('a', 1), await song('b', 2), await song('c', 1)];
    expect(await orderOf({ '2-01.mp3': c, '1-02.mp3': b, '1-01.mp3': a })).to.equal('abc');
    const discs = {
      'x/Three/1.mp3': await song('c', 1, { TPOS: 3 }),
      'x/Two/1.mp3': await song('b', 1, { TPOS: 2 }),
    };
    expect(await orderOf(discs)).to.equal('bc');
  });

  it("prefers a file's own cover to a picture of the back", async () => {
    const player = await WAYS.dropped({ 'a.mp3': await fixtureFile('id3v23.mp3'), 'back.jpg': 'back' });
    await until(async () => (await (await fetch(player.record.cover)).text()) !== 'back');
  });

  it('takes a picture that only starts with "Back" for the front', async () => {
    const player = await WAYS.dropped({
      'a.mp3': await mp3(),
      'Back Again.jpg': 'front',
      'Back Again - back.jpg': 'back',
      'z.jpg': 'other',
    });
    expect(await (await fetch(player.record.cover)).text()).to.equal('front');
  });

  it('says how many of its audio files failed, and plays the rest', async () => {
    const player = await WAYS.dropped({
      'x/1.mp3': 'words',
      'x/2.mp3': await mp3(),
      'x/3.flac': '',
      'x/a.log': '',
    });
    expect([titlesOf(player), player.error.message]).to.eql([
      ['2'],
      '2 files could not be played. 1.mp3 is not audio that this browser can play.',
    ]);
  });

  it('of many files plays before they have been tried, and is put in order behind playback', async function () {
    // WebKitGTK takes a third of a second to open each file.
    if (isWebKit) this.skip();
    const contents = { 'x/9 bad.mp3': 'words', 'x/99 bad.mp3': 'words' };
    for (let number = 1; number <= 101; number++)
      contents[`x/${number}.mp3`] = await song(`Song ${number}`, number === 1 ? 1 : 200 - number);
    const player = await mountPlayer('loop');
    await player.loadRecord(asFiles(contents));
    expect(player.record.tracks.filter(({ duration }) => duration).length).to.be.below(50);
    await until(() => player.record.tracks.length === 101, 'the rest', 25_000);
    await until(() => textOf(player, 'message').startsWith('2 files could not be played.'));
    expect([titlesOf(player).slice(0, 3), player.track]).to.eql([['Song 1', 'Song 101', 'Song 100'], 0]);
  });

  it('is refused when it has no audio, too many files or too many levels, and the music goes on', async () => {
    const player = await playing(`src="${toneUrl(60)}"`);
    const empty = new File([], 'a.mp3');
    const endless = {
      name: 'a',
      isDirectory: true,
      createReader: () => ({ readEntries: (resolve) => resolve(Array(100).fill({ name: 'b' })) }),
    };
    const messages = [];
    for (const given of [
      asFiles({ 'x/a.log': '' }),
      dropOf(entryOf('x', {})),
      Array(5001).fill(empty),
      dropOf(endless),
      dropOf(entryOf('x', { [`${'a/'.repeat(10)}a.mp3`]: '' })),
    ]) {
      expect(await player.loadRecord(given)).to.equal(false);
      messages.push(player.error.message);
    }
    await advances(player);
    expect(messages).to.eql([
      'There is no audio in these files.',
      'There is no audio in these files.',
      'A record can have at most 5000 tracks.',
      'That is more than 20000 files. Choose a smaller folder.',
      'Those folders are more than 10 deep. Choose one further in.',
    ]);
  });
});
