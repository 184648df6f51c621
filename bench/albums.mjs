// A large collection: how soon it plays, and how its list scrolls.
import { linkSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dropPaths, until } from '../test/support/site.mjs';
import { median, ROUNDS, verdict, withPage } from './harness.mjs';

const showPlayer = (page, attributes, children = '') =>
  page.evaluate(
    (markup) => void (document.body.innerHTML = markup),
    `<record-player ${attributes}>${children}</record-player>`,
  );

/** The milliseconds from the drop to the sound. */
const timeDrop = (folder) =>
  withPage(async (page) => {
    await showPlayer(page, 'tracklist');
    await page.evaluate(() => {
      addEventListener('drop', () => performance.mark('drop'), true);
      addEventListener('playing', () => (window.took ??= performance.measure('wait', 'drop').duration), true);
    });
    await dropPaths(page, [folder]);
    return until(page, () => window.took);
  });

const scrollRate = (pixelsAFrame) =>
  withPage(async (page) => {
    const links = Array.from(
      { length: 2000 },
      (_, index) => `<a href="/media/tone-600.wav#t=${index / 4}">Track ${index}</a>`,
    );
    await showPlayer(page, 'tracklist', links.join(''));
    await until(
      page,
      () => document.querySelector('record-player').shadowRoot.querySelector('.length')?.textContent,
    );
    return page.evaluate(async (pixelsAFrame) => {
      const list = document.querySelector('record-player').shadowRoot.querySelector('[part=tracklist]');
      const start = await new Promise(requestAnimationFrame);
      let now;
      for (let frame = 1; frame <= 180; frame++) {
        list.scrollTop = pixelsAFrame * frame;
        now = await new Promise(requestAnimationFrame);
      }
      return 180_000 / (now - start);
    }, pixelsAFrame);
  });

export async function albums() {
  const folder = mkdtempSync(join(tmpdir(), 'turntable-albums-'));
  const song = join(folder, '.song');
  // As large as a real one, since a small file is spared some checks.
  const start = readFileSync('test/fixtures/id3v23.mp3');
  writeFileSync(song, Buffer.alloc(4_000_000, start));
  for (let file = 0; file < 1000; file++) {
    const album = join(folder, `Album ${file % 50}`);
    mkdirSync(album, { recursive: true });
    linkSync(song, join(album, `${file}.mp3`));
  }
  const times = [];
  for (let round = 0; round < ROUNDS; round++) times.push(await timeDrop(folder));
  rmSync(folder, { recursive: true });
  verdict('ms from dropping 1,000 files in 50 folders to the sound', median(times), '<=', 2000);
  // A brisk flick, and a drag of the scrollbar.
  for (const pixels of [50, 300])
    verdict(
      `frames a second scrolling 2,000 tracks by ${pixels} px a frame`,
      await scrollRate(pixels),
      '>=',
      55,
    );
}
