import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { onPath } from '../scripts/browsers/find.mjs';
import { locate, until } from '../test/support/site.mjs';
import { processes, ROUNDS, verdict, withPage } from './harness.mjs';

async function residentMegabytes() {
  const ids = (await processes()).map(({ id }) => id);
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' });
  return kilobytes.split('\n').reduce((sum, line) => sum + Number(line), 0) / 1024;
}

/** The most that scratching at four places in a one-hour MP3 adds to the memory of playing it. */
async function measure(kind, encoding) {
  const file = `.cache/one-hour-${kind}.mp3`;
  if (!existsSync(file)) {
    if (!onPath('ffmpeg')) return console.log(`Skipped: it needs ffmpeg, or a one-hour MP3 at ${file}.`);
    mkdirSync('.cache', { recursive: true });
    execFileSync('ffmpeg', `-v error -f lavfi -i sine=440:d=3600 -ac 2 ${encoding} ${file}`.split(' '));
  }
  await withPage(async (page) => {
    await page.evaluate(() => (document.body.innerHTML = '<record-player></record-player>'));
    await (await page.$('record-player >>> [type=file]')).uploadFile(file);
    await until(page, () => document.querySelector('record-player').currentTime > 2);
    const playing = await residentMegabytes();
    const { x, y } = await locate(page, 'record-player', 'record');
    let most = 0;
    for (const seconds of [60, 1800, 3500, 900]) {
      await page.$eval('record-player', (player, seconds) => (player.currentTime = seconds), seconds);
      await page.mouse.move(x - 120, y);
      await page.mouse.down();
      for (let step = 1; step <= 80; step++) {
        await page.mouse.move(x - 120 * Math.cos(step / 3), y - 120 * Math.sin(step / 3));
        await sleep(30);
        if (step % 4 === 0) most = Math.max(most, await residentMegabytes());
      }
      await page.mouse.up();
    }
    if (!(await page.$eval('record-player', (player) => player.canScratch)))
      throw new Error('It did not scratch.');
    verdict(`MB added by scratching a one-hour MP3 of ${kind} bitrate`, most - playing, '<=', 100);
  });
}

export async function scratchMemory() {
  for (let round = 0; round < ROUNDS; round++) {
    await measure('constant', '-b:a 64k');
    await measure('variable', '-q:a 2');
  }
}
