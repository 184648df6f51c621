// What only a whole page can show: a real folder, and a real reload.
import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { launchChromium, newPage } from '../../../scripts/browsers/launch.mjs';
import { wav } from '../../../scripts/music/wav.mjs';
import { liftDeadlines } from '../../support/deadlines.mjs';
import { folder, PLACES, script, strict, write } from '../../support/hosts.mjs';
import { openPage } from '../../support/page.mjs';
import { dropPaths, until } from '../../support/site.mjs';

const LIBRARY = script('dist/turntable-player.min.js');
const engines = await availableEngines();

const rip = join(folder, 'rip');
cpSync('test/fixtures/tagged.aiff', join(rip, 'CD 1/1.aiff'));
cpSync('test/fixtures/side.flac', join(rip, 'CD 2/side.flac'));
writeFileSync(
  join(rip, 'CD 2/side.cue'),
  'FILE side.wav WAVE\nTRACK 01 AUDIO\nTITLE One\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nTITLE Two\nINDEX 01 00:02:00',
);
writeFileSync(join(rip, 'CD 1/._1.aiff'), 'litter');

cpSync(join(rip, 'CD 2/side.cue'), join(folder, 'long/side.cue'));
writeFileSync(join(folder, 'long/side.wav'), wav(new Float32Array(120 * 8000), 8000));

it(
  'plays a folder that is dropped from the disk, within the documented policy',
  { skip: !engines.includes('chromium') },
  async (test) => {
    const browser = await launchChromium();
    test.after(() => browser.close());
    const page = await newPage(browser);
    await page.goto(
      `${strict.url}/${write(`${LIBRARY}<record-player id="deck" tracklist></record-player>`)}`,
    );
    await page.evaluate(liftDeadlines);
    await dropPaths(page, [rip]);
    await until(page, () => window.deck.currentTime > 0.2 && window.deck.shadowRoot.querySelector('.name'));
    const seen = await page.evaluate(() => [
      [...window.deck.shadowRoot.querySelectorAll('.name')].map((name) => name.textContent),
      window.deck.error,
      window.problems,
    ]);
    assert.deepEqual(seen, [['Été 夜 <i>"1"</i>', 'One', 'Two'], null, []]);
  },
);

for (const engine of engines) {
  it(`remembers its place in a cue sheet when the page is left while it plays, in ${engine}`, async (test) => {
    const page = await openPage(engine);
    test.after(() => page.close());
    const url =
      PLACES.served +
      write(`${LIBRARY}<record-player id="deck" src="long/side.cue" remember="a"></record-player>`);
    await page.goto(url);
    await until(page, () => window.deck.duration);
    await page.evaluate(() => void Object.assign(window.deck, { track: 1, volume: 0.5 }).play());
    await until(page, () => window.deck.currentTime > 1.5);
    await page.goto(`${url}?again`);
    await until(page, () => window.deck.duration && window.deck.currentTime > 1.4);
    assert.deepEqual(
      await page.evaluate(() => [window.deck.track, window.deck.volume, window.deck.paused, window.problems]),
      [1, 0.5, true, []],
    );
  });
}
