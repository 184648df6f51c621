// The ways in for files and folders. test/player/folders.test.mjs has the rules.
import { expect } from '@open-wc/testing';
import { mp3 } from '../../support/albums.js';
import { until } from '../../support/clock.js';
import { listen, part } from '../../support/dom.js';
import { clock, isSounding, playing } from '../../support/fake-player.js';
import { centreOf } from '../../support/geometry.js';
import { clickAt } from '../../support/input.js';
import { asFiles, entryOf, titlesOf } from '../../support/made-files.mjs';
import { dropFiles, fixtureFile, mountPlayer, textOf, toneUrl } from '../../support/player.js';

const song = (title, track) => mp3({ TIT2: title, TRCK: track, TALB: 'Low Tide' });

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
  await until(() => isSounding(player));
  expect([player.record.label, player.error, titlesOf(player)]).to.eql([
    'Low Tide',
    null,
    ['Disc 1 track 1', 'Disc 1 track 2', 'Disc 2 track 1', 'Disc 2 track 2', 'Disc 10 track 1'],
  ]);
  expect((await (await fetch(player.record.cover)).blob()).size).to.equal(
    (await fixtureFile('green.png')).size,
  );
}

const dropOf = (entry) => ({
  types: ['Files'],
  files: [new File([], entry.name)],
  items: [{ webkitGetAsEntry: () => entry }],
});

describe('a file', () => {
  it('plays when it is dropped, and is kept from the page', async () => {
    const player = await mountPlayer();
    const drop = dropFiles(player, [await fixtureFile('untagged.mp3')]);
    await until(() => isSounding(player));
    expect([player.record.label, drop.defaultPrevented]).to.eql(['untagged', true]);
  });

  it('plays when it is chosen with the button', async () => {
    const player = await mountPlayer();
    const picker = player.shadowRoot.querySelector('[type=file]');
    const chosen = new DataTransfer();
    chosen.items.add(await fixtureFile('untagged.mp3'));
    picker.click = () => Object.assign(picker, { files: chosen.files }).dispatchEvent(new Event('change'));
    await clickAt(centreOf(part(player, 'open')));
    await until(() => isSounding(player));
    expect(player.record.label).to.equal('untagged');
  });

  it('that cannot play is named, and the record that is on plays on', async () => {
    const player = await playing(`src="${toneUrl(60)}" label="Current"`);
    const events = listen(player, 'error', 'pause', 'recordchange');
    const offers = [
      new File([], 'a.mp3'),
      new File(['words'], 'b.mp3'),
      await fixtureFile('green.png'),
      new Blob(['words']),
      { src: '/media/gone.mp3' },
    ];
    for (const offer of offers) expect(await player.loadRecord(offer)).to.equal(false);
    await clock.advance(1000);
    expect(events.map(({ message }) => message.split(' ').slice(0, 3).join(' '))).to.eql([
      'a.mp3 is empty.',
      'b.mp3 is not',
      'green.png is not',
      'The file is',
      'gone.mp3 was not',
    ]);
    expect([textOf(player, 'title'), player.currentTime.toFixed(2)]).to.eql(['Current', '3.00']);
  });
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
});
