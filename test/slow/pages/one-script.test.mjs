// How turntable.js chooses in today's browsers.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { folder, other, PLACES, script, strict, write } from '../../support/hosts.mjs';
import { openPage } from '../../support/page.mjs';
import { expectMovement } from '../../support/picture.mjs';
import { expectTagsAndScratch } from '../../support/site.mjs';

const ONE_SCRIPT = script('dist/turntable.js');
const PLAYER = '<record-player></record-player>';
const RECORD = '<spin-record></spin-record>';

cpSync('dist/turntable.js', join(folder, 'alone.js'));

for (const engine of await availableEngines()) {
  describe(`turntable.js in ${engine}`, () => {
    let page;
    before(async () => (page = await openPage(engine)));
    after(() => page.close());
    const report = () =>
      page.evaluate(() => [
        window.TurntableElements.tier,
        !!customElements.get('spin-record').styles,
        window.problems,
      ]);

    for (const [place, url] of Object.entries({
      'from disk': PLACES['from disk'] + write(ONE_SCRIPT + PLAYER),
      'from another origin': PLACES.served + write(script(`${other.url}/dist/turntable.js?v=1/2`) + PLAYER),
      'twice under the documented policy': `${strict.url}/${write(ONE_SCRIPT + ONE_SCRIPT + PLAYER)}`,
    })) {
      it(`has loaded the full elements by the page's load event, ${place}`, async () => {
        await page.goto(url);
        assert.deepEqual(await report(), ['full', true, []]);
        await expectTagsAndScratch(page);
      });
    }

    for (const [reason, head] of Object.entries({
      'there are custom elements but no container queries': `<script>CSS.supports = () => false</script>${ONE_SCRIPT}`,
      'the full script is not beside it': script('alone.js'),
    })) {
      it(`turns a record itself where ${reason}`, async () => {
        await page.goto(PLACES.served + write(head + RECORD));
        await expectMovement(page);
        assert.deepEqual(await report(), ['basic', false, []]);
        const size = await page.evaluate(() => {
          const { offsetWidth, offsetHeight } = document.querySelector('spin-record:defined');
          const added = document.body.appendChild(document.createElement('record-player'));
          return [offsetWidth, offsetHeight, typeof added.play];
        });
        assert.deepEqual(size, [200, 200, 'function']);
      });
    }
  });
}
