import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import sirv from 'sirv';
import { availableEngines } from '../../scripts/browsers/find.mjs';
import { openPage } from '../support/page.mjs';
import { click, drag, locate, serve, until } from '../support/site.mjs';

const SUB_PATH = '/some/folder';
const files = sirv('site', { dev: true });
const missing = [];
const server = await serve((request, response) => {
  const notFound = () => missing.push(request.url) && response.writeHead(404).end();
  if (!request.url.startsWith(SUB_PATH)) return notFound();
  request.url = request.url.slice(SUB_PATH.length);
  files(request, response, notFound);
});
const base = server.url + SUB_PATH;
const engines = await availableEngines();

for (const engine of engines) {
  describe(`the built demo, under a sub-path, in ${engine}`, () => {
    let page;
    before(async () => (page = await openPage(engine)));
    after(() => page.close());
    const textOf = (selector) =>
      page.evaluate((selector) => document.querySelector(selector).textContent, selector);

    it('plays a dragged sleeve, seeks on a click and reaches the end', async () => {
      await page.goto(`${base}/`);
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
    });

    it('has a live field for every attribute, and shows the HTML', async () => {
      await page.goto(`${base}/elements.html`);
      for (const { name, attributes } of JSON.parse(readFileSync('vscode.html-custom-data.json', 'utf8'))
        .tags) {
        if (!['spin-record', 'pivot-arm'].includes(name)) continue;
        const fields = await page.evaluate(
          (tag) =>
            [...document.querySelector(`section:has(${tag}) form`).elements].map((field) => field.name),
          name,
        );
        assert.deepEqual(fields.sort(), attributes.map((attribute) => attribute.name).sort());
      }
      await page.evaluate(() => document.querySelector('[name=paused]').click());
      assert.equal(
        await textOf('[data-playground] pre'),
        '<spin-record rpm="45" label="Kind of Turning" artist="Side A" paused></spin-record>',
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

    it('moves the gauge with the knob', async () => {
      await page.goto(`${base}/hands-on.html`);
      const { x, y } = await locate(page, '#knob');
      await drag(page, { x, y: y - 50 }, { x: x + 50, y });
      // A quarter turn is 73.3, and the pointer moves in whole pixels.
      assert.match(await textOf('#level'), /^7[34]$/);
      await until(page, () => Math.abs(window.needle.currentAngle + 120 - 2.4 * window.level.value) < 1e-6);
    });

    it("moves the meter's needle with the music", async () => {
      await page.goto(`${base}/`);
      await click(page, await locate(page, '#metered'));
      await click(page, await locate(page, 'record-player', 'start'));
      await until(page, () => window.needle.currentAngle > -20);
    });

    for (const name of readdirSync('demo').filter((file) => file.endsWith('.html'))) {
      it(`fits ${name} on a phone, with the navigation and all its files`, async () => {
        await page.goto(`${base}/legacy.html`);
        const seen = await page.evaluate(async (src) => {
          const frame = Object.assign(document.createElement('iframe'), { src, width: 360, height: 700 });
          await new Promise((onload) => document.body.prepend(Object.assign(frame, { onload })));
          const { documentElement: root, links } = frame.contentDocument;
          return {
            overflow: root.scrollWidth - root.clientWidth,
            linksToLab: [...links].some(({ href }) => href.endsWith('lab.html')),
          };
        }, name);
        assert.deepEqual([seen, missing], [{ overflow: 0, linksToLab: true }, []]);
      });
    }
  });
}

after(() => server.close());
