// The two ways in. test/player/folders.test.mjs has the rules.
import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { mp3 } from '../support/albums.js';
import { asFiles, entryOf, titlesOf } from '../support/made-files.mjs';
import { part } from '../support/dom.js';
import { centreOf } from '../support/geometry.js';
import { clickAt } from '../support/input.js';
import { advances, fixtureFile, leaveUnpainted, mountPlayer } from '../support/player.js';

leaveUnpainted();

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
});
