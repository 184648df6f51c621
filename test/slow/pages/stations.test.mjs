/* global player */
// Hosts that a browser's own media element has to get on with too.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { PLACES, script, write } from '../../support/hosts.mjs';
import { serveMedia } from '../../support/media-server.mjs';
import { openPage } from '../../support/page.mjs';
import { click, locate, serve, until } from '../../support/site.mjs';

const stream = (request, response) =>
  serveMedia(Object.assign(request, { url: '/media/live.mp3' }), response);

const STATIONS = {
  'at /; where its address is a status page, as Shoutcast has it': await serve((request, response) =>
    request.url === '/;'
      ? stream(request, response)
      : response.setHeader('content-type', 'text/html').end('<html>Stream is up</html>'),
  ),
  'at its address, where it has nothing else': await serve((request, response) =>
    request.url === '/' ? stream(request, response) : response.writeHead(404).end(),
  ),
};
after(() => Object.values(STATIONS).forEach((station) => station.close()));

for (const engine of await availableEngines()) {
  describe(`a listed station in ${engine}`, () => {
    let page;
    before(async () => (page = await openPage(engine)));
    after(() => page.close());

    for (const [where, { url }] of Object.entries(STATIONS)) {
      it(`plays ${where}`, async () => {
        await page.goto(
          PLACES.served +
            write(
              `${script('dist/turntable-elements.min.js')}<record-player id="player" fps="2"></record-player>`,
            ),
        );
        const list = `[playlist]\nFile1=${url}/\nTitle1=Radio`;
        await page.evaluate((list) => player.loadRecord(new File([list], 'listen.pls')), list);
        await click(page, await locate(page, 'record-player', 'start'));
        await until(page, () => player.currentTime > 0.3);
        assert.deepEqual(await page.evaluate(() => [player.error, player.record.label]), [null, 'Radio']);
      });
    }
  });
}
