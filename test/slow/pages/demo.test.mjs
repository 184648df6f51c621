import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { base } from '../../support/built-site.mjs';
import { liftDeadlines } from '../../support/deadlines.mjs';
import { openPage } from '../../support/page.mjs';
import { click, drag, locate, until } from '../../support/site.mjs';

const engines = await availableEngines();

for (const engine of engines) {
  describe(`the built demo, under a sub-path, in ${engine}`, () => {
    let page;
    before(async () => (page = await openPage(engine)));
    after(() => page.close());
    const textOf = (selector) =>
      page.evaluate((selector) => document.querySelector(selector).textContent, selector);

    it('plays a dragged sleeve, seeks on a click and reaches the end', async () => {
      await page.goto(`${base}/player.html`);
      await page.evaluate(liftDeadlines);
      await drag(
        page,
        await locate(page, 'record-sleeve', 'jacket'),
        await locate(page, 'record-player', 'platter'),
      );
      await until(
        page,
        () =>
          window.deck.record.label === 'Low Tide' &&
          window.deck.currentTime > 0.5 &&
          window.deck.record.tracks[2].duration,
      );
      const { x, y, width } = await locate(page, 'record-player', 'record');
      // A driver's press can last long enough to hold a record that is playing.
      await page.evaluate(() => window.deck.pause());
      await click(page, { x: x - (59.5 / 301) * width, y });
      await until(page, () => window.deck.track === 2 && window.deck.currentTime > 25);
      await until(page, () => window.deck.ended);
      assert.deepEqual(
        await page.evaluate(() => [window.deck.track, window.deck.paused, window.deck.error]),
        [2, true, null],
      );
    });

    it("walks through the lab's steps, and reorders them", async () => {
      await page.goto(`${base}/lab.html`);
      await until(page, () => document.readyState === 'complete' && window.progress.textContent);
      for (let step = 0; step < 2; step++) {
        const before = await textOf('#progress');
        await click(page, await locate(page, '#back'));
        await until(page, (before) => window.progress.textContent !== before, before);
      }
      assert.equal(await textOf('[data-form=css]'), 'transform: matrix(1, 0, 0, 1, -60, -40);');
      assert.equal(
        Math.round((await locate(page, '#shapes img')).x - (await locate(page, '#shapes')).x),
        -60,
      );
      await click(page, await locate(page, '[data-action=down]'));
      assert.equal(await textOf('[data-form=canvas]'), 'context.transform(0.866, 0.5, -0.5, 0.866, 0, 0);');
    });

    it("puts the first page's arm on the record, and plays, at a press of Play", async () => {
      await page.goto(`${base}/`);
      await click(page, await locate(page, '#play'));
      await until(page, () => document.querySelector('audio').currentTime > 0.5);
      const [stylus, disc] = [await locate(page, 'pivot-arm', 'stylus'), await locate(page, 'spin-record')];
      const radius = Math.hypot(stylus.x - disc.x, stylus.y - disc.y) / disc.width;
      assert.ok(radius > 0.2 && radius < 0.5, `${radius} of the disc's width from its centre`);
      assert.equal(await textOf('#play'), 'Pause');
    });

    it('runs an example above its code, in a frame that fits it', async () => {
      await page.goto(`${base}/docs/record-deck.html`);
      const seen = await until(page, () => {
        const frame = document.querySelector('iframe');
        const deck = frame.contentDocument.querySelector('record-deck');
        return (
          frame.clientHeight > deck.offsetHeight && {
            playing: deck.playing,
            overflow: frame.contentDocument.documentElement.scrollHeight - frame.clientHeight,
            isAbove: frame.offsetTop < document.querySelector('copy-code').offsetTop,
          }
        );
      });
      assert.deepEqual(seen, { playing: true, overflow: 0, isAbove: true });
    });

    it("moves the meter's needle with the music", async () => {
      await page.goto(`${base}/player.html`);
      await click(page, await locate(page, '#metered'));
      assert.equal(await page.evaluate(() => window.needle.currentAngle), -40);
      await click(page, await locate(page, 'record-player', 'start'));
      await until(page, () => window.needle.currentAngle > -20);
      await page.evaluate(() => window.deck.pause());
      await until(page, () => window.needle.currentAngle === -40);
    });
  });
}
