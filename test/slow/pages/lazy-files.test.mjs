// A host that fails to send a file that the player loads on first use, and then mends.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import sirv from 'sirv';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { openPage } from '../../support/page.mjs';
import { modulesOfCheckout, serve, until } from '../../support/site.mjs';

const LOADERS = {
  'a script': '<script src="/dist/turntable-player.min.js"></script>',
  'the npm modules': modulesOfCheckout(),
};
const WATCH = '<script>window.warnings = []; console.warn = (text) => warnings.push(text)</script>';

const checkout = sirv('.', { dev: true });
let markup, isDown;
const server = await serve((request, response) => {
  if (request.url === '/') return response.setHeader('content-type', 'text/html').end(markup);
  if (isDown && request.url.includes('turntable-tags')) return response.writeHead(503).end();
  checkout(request, response);
});
after(() => server.close());

for (const engine of await availableEngines()) {
  describe(`a lazy file that fails, in ${engine},`, () => {
    let page;
    before(async () => (page = await openPage(engine)));
    after(() => page.close());

    async function putOn(src) {
      await page.evaluate((src) => void (window.deck.src = src), src);
      await until(page, () => window.deck.duration);
    }

    for (const [way, loader] of Object.entries(LOADERS)) {
      it(`is warned of once by name, and tried again on the next use, from ${way}`, async () => {
        markup = `<!doctype html><meta charset="utf-8">${WATCH}${loader}<record-player id="deck"></record-player>`;
        isDown = true;
        await page.goto(`${server.url}/`);
        await until(page, () => window.deck.hasUpdated);
        await putOn('/media/id3v23.mp3');
        await until(page, () => window.warnings.length);
        // Its message has to wait for the file too.
        await page.evaluate(() => void (window.deck.src = '/media/text.mp3'));
        await until(page, () => window.deck.error?.message);
        isDown = false;
        await putOn('/media/second.mp3');
        await until(page, () => window.deck.record.label === 'Second');
        const warnings = await page.evaluate(() => window.warnings);
        assert.equal(warnings.length, 1);
        assert.match(
          warnings[0],
          /^<record-player> could not load its file turntable-tags, and will try again/,
        );
      });
    }
  });
}
