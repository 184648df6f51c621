// What the worklet adds to the memory of a player that plays on a media element.
import { setTimeout as sleep } from 'node:timers/promises';
import { onPath } from '../../scripts/browsers/find.mjs';
import { locate, until } from '../../test/support/site.mjs';
import { residentMegabytes, verdict, withPage } from '../harness.mjs';
import { hourFile } from './files.mjs';

const set = (page, properties) =>
  page.$eval('record-player', (player, properties) => void Object.assign(player, properties), properties);

async function scratchAt(page, currentTime) {
  const { x, y } = await locate(page, 'record-player', 'record');
  await set(page, { currentTime, speed: 33 });
  await page.mouse.move(x - 120, y);
  await page.mouse.down();
  for (let step = 1; step <= 40; step++) {
    await page.mouse.move(x - 120 * Math.cos(step / 3), y - 120 * Math.sin(step / 3));
    await sleep(30);
  }
  await page.mouse.up();
}

/** Four rounds of `stir`, each followed by 5 s at 16 times the speed. */
const measure = (what, children, stir) =>
  withPage(async (page) => {
    const empty = await residentMegabytes();
    await page.evaluate((children) => {
      document.body.innerHTML = `<record-player engine="media">${children}</record-player>`;
      document.body.firstChild.play();
    }, children);
    await until(page, () => document.querySelector('record-player').currentTime > 3);
    while (await page.$eval('record-player', ({ record }) => record.tracks.some(({ duration }) => !duration)))
      await sleep(1000);
    const onMedia = await residentMegabytes();
    console.log(
      `       With its lengths found, ${what} on a media element takes ${Math.round(onMedia - empty)} MB.`,
    );
    await set(page, { engine: 'worklet' });
    const peaks = [];
    for (const round of [0, 1, 2, 3]) {
      const readings = [];
      const timer = setInterval(async () => readings.push(await residentMegabytes()), 250);
      await stir(page, round);
      await set(page, { speed: 533 });
      await sleep(5000);
      clearInterval(timer);
      peaks.push(Math.round(Math.max(...readings) - onMedia));
    }
    if ((await page.$eval('record-player', (player) => player.activeEngine)) !== 'worklet')
      throw new Error('It was not on the worklet.');
    verdict(`MB added by ${what} (${peaks.join(', ')})`, Math.max(...peaks), '<=', 80);
  });

export async function memory() {
  if (!onPath('ffmpeg')) return console.log('Skipped: it needs ffmpeg.');
  await measure('an hour of MP3', `<a href="/${hourFile('vbr.mp3')}">A</a>`, (page, round) =>
    scratchAt(page, [60, 1800, 3400, 900][round]),
  );
  const links = Array.from({ length: 2000 }, (_, index) => `<a href="/media/tone-6.wav?${index}">A</a>`);
  await measure('2,000 tracks', links.join(''), (page, round) => set(page, { track: 500 * round }));
}
