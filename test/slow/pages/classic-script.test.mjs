import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { cors, folder, HOSTILE, other, PLACES, script, strict, write } from '../../support/hosts.mjs';
import { openPage } from '../../support/page.mjs';
import { expectMovement } from '../../support/picture.mjs';
import { expectTagsAndScratch, playTaggedFile, until } from '../../support/site.mjs';

const LIBRARY = script('dist/turntable-elements.min.js');
const PLAYER = '<record-player></record-player>';

cpSync('dist/turntable-elements.min.js', join(folder, 'alone.js'));

for (const engine of await availableEngines()) {
  describe(`the classic scripts in ${engine}`, () => {
    let page;
    before(async () => (page = await openPage(engine)));
    after(() => page.close());
    const expectNoProblems = async () => assert.deepEqual(await page.evaluate(() => window.problems), []);

    for (const [place, base] of Object.entries(PLACES)) {
      it(`shows a turning record and a swung arm, ${place}`, async () => {
        await page.goto(
          base +
            write(
              `${LIBRARY}<spin-record rpm="45" cover="photo.jpg"></spin-record><pivot-arm angle="30" pivot="40% 33.3%"></pivot-arm>`,
            ),
        );
        await until(
          page,
          () => document.querySelector('spin-record').shadowRoot.querySelector('img').naturalWidth,
        );
        await expectMovement(page);
        const sine = await page.evaluate(
          () =>
            new DOMMatrix(
              getComputedStyle(document.querySelector('pivot-arm').shadowRoot.querySelector('[part=arm]'))
                .transform,
            ).b,
        );
        assert.ok(Math.abs(sine - 0.5) < 1e-4);
        await expectNoProblems();
      });

      it(`reads tags and scratches, ${place}`, async () => {
        await page.goto(base + write(LIBRARY + PLAYER));
        await expectTagsAndScratch(page);
        await expectNoProblems();
      });
    }

    for (const [name, host] of Object.entries({ 'with CORS': cors, 'without CORS': other })) {
      it(`finds its lazy parts on another origin ${name}`, async () => {
        await page.goto(PLACES.served + write(script(`${host.url}/dist/turntable-elements.min.js`) + PLAYER));
        await expectTagsAndScratch(page);
      });
    }

    it('plays a file under its name when the lazy parts are missing', async () => {
      await page.goto(PLACES.served + write(script('alone.js') + PLAYER));
      await playTaggedFile(page);
      assert.equal(
        await page.evaluate(() => document.querySelector('record-player').record.label),
        'dropped',
      );
      await expectNoProblems();
    });

    it('has the record alone in spin-record.min.js', async () => {
      await page.goto(
        PLACES.served +
          write(
            `${script('dist/spin-record.min.js')}<spin-record renderer="frames" label="33⅓"></spin-record>`,
          ),
      );
      await until(page, () => !!document.querySelector('spin-record').shadowRoot.querySelector('canvas'));
      await expectMovement(page);
      assert.equal(await page.evaluate(() => !!customElements.get('pivot-arm')), false);
    });

    it('has the player, its record and its arm in turntable-player.min.js, and takes the rest after it', async () => {
      const defined = () =>
        page.evaluate(() =>
          ['spin-record', 'pivot-arm', 'record-sleeve'].map((tag) => !!customElements.get(tag)),
        );
      await page.goto(PLACES.served + write(script('dist/turntable-player.min.js') + PLAYER));
      await expectTagsAndScratch(page);
      assert.deepEqual(await defined(), [true, true, false]);
      await page.goto(PLACES.served + write(script('dist/turntable-player.min.js') + LIBRARY + PLAYER));
      await playTaggedFile(page);
      assert.deepEqual(await defined(), [true, true, true]);
      await expectNoProblems();
    });

    it('can be loaded twice, and keeps every public name', async () => {
      await page.goto(PLACES.served + write(script('dist/spin-record.min.js') + LIBRARY + LIBRARY + PLAYER));
      await playTaggedFile(page);
      const members = [
        ...readFileSync('api-report.txt', 'utf8').matchAll(/^<(.*)> (?:property|method) (\w+)/gm),
      ].map((match) => match.slice(1));
      const lost = await page.evaluate(
        (members) =>
          members.filter(
            ([tag, name]) => !(name in document.createElement(tag) || name in customElements.get(tag)),
          ),
        members,
      );
      assert.deepEqual([lost, members.length > 100], [[], true]);
      await expectNoProblems();
    });

    it("breaks no rule of the documented policy, and keeps users' text as text", async () => {
      const words = `label="${HOSTILE}" artist="${HOSTILE}"`;
      await page.goto(
        `${strict.url}/${write(`${LIBRARY}${LIBRARY}${PLAYER}<spin-record renderer="frames" ${words} cover="photo.jpg?${HOSTILE}"></spin-record>
          <record-sleeve ${words} cover="photo.jpg?${HOSTILE}"></record-sleeve><pivot-arm interactive renderer="matrix-filter" angle="9"></pivot-arm>
          <pivot-dial interactive ticks="auto" high="70" unit="kg"></pivot-dial>
          <spin-photos interactive src="photo.jpg?{1..3}" alt="${HOSTILE}"></spin-photos>
          <spin-wheel interactive><option data-color="gold" data-image="photo.jpg" label="${HOSTILE}"></spin-wheel>
          <affine-box fit transform="rotate(9deg)">Text</affine-box><pixel-zoom src="photo.jpg" grid></pixel-zoom>`)}`,
      );
      await expectTagsAndScratch(page);
      await until(page, () => !!document.querySelector('spin-record').shadowRoot.querySelector('canvas'));
      const title = await page.evaluate(
        () => document.querySelector('record-sleeve').shadowRoot.querySelector('[part=title]').textContent,
      );
      assert.equal(title, HOSTILE.replace('&quot;', '"'));
      await expectNoProblems();
    });
  });
}
