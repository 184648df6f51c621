// The full elements at the floor of the browserslist: in the real Chromium 109, and in stand-ins for the other two.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import sirv from 'sirv';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { findOldChromium } from '../../../scripts/browsers/old.mjs';
import { openOldChromium, unlessMissing } from '../../support/old-browsers.mjs';
import { openPage } from '../../support/page.mjs';
import { decode, expectColour, expectMovement } from '../../support/picture.mjs';
import {
  click,
  drag,
  expectTagsAndScratch,
  locate,
  modulesOfCheckout,
  serve,
  until,
} from '../../support/site.mjs';
import { scriptThatTakesAway, withoutNewCss } from '../../support/take-away.mjs';

const LOADERS = {
  'turntable.js': '<script src="/dist/turntable.js"></script>',
  'the npm modules': modulesOfCheckout(),
};
const WATCH = `<script>
  window.problems = [];
  addEventListener('error', (event) => problems.push(event.message));
  addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)));
</script>`;

const engines = await availableEngines();
const standIn = (name, engine) => ({
  options: { skip: !engines.includes(engine) },
  open: () => openPage(engine),
  head: scriptThatTakesAway(name),
  alter: (code) => withoutNewCss(name, code),
});
const BROWSERS = {
  'Chromium 109': {
    options: unlessMissing(findOldChromium(109), 'Chromium 109'),
    open: () => openOldChromium(109),
    head: '',
    alter: (code) => code,
  },
  'a stand-in for Firefox 115': standIn('Firefox 115', 'firefox'),
  'a stand-in for Safari 16': standIn('Safari 16', 'webkit'),
};

for (const [name, { options, open, head, alter }] of Object.entries(BROWSERS)) {
  describe(`the full elements in ${name}`, options, () => {
    let page, server, markup;
    before(async () => {
      const checkout = sirv('.', { dev: true });
      server = await serve((request, response) => {
        if (request.url === '/') return response.setHeader('content-type', 'text/html').end(markup);
        if (!/^\/dist\/[\w/.-]+\.js$/.test(request.url)) return checkout(request, response);
        response
          .setHeader('content-type', 'text/javascript')
          .end(alter(readFileSync(`.${request.url}`, 'utf8')));
      });
      page = await open();
    });
    after(() => page.close().then(server.close));

    async function show(body, loader = LOADERS['turntable.js']) {
      markup = `<!doctype html><meta charset="utf-8">${WATCH}${head}${loader}<body style="margin: 0; background: #fff">${body}`;
      await page.goto(`${server.url}/`);
      await until(page, () =>
        [...document.querySelectorAll('body *')].every(
          (each) => !each.localName.includes('-') || each.hasUpdated,
        ),
      );
    }
    async function picture() {
      await page.evaluate(
        () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
      );
      return decode(await page.screenshot());
    }
    const expectNoProblems = async () => assert.deepEqual(await page.evaluate(() => window.problems), []);

    for (const [way, loader] of Object.entries(LOADERS)) {
      it(`draws a record that turns, and slotted content in its own box, from ${way}`, async () => {
        await show(
          `<spin-record label="שלום to all" style="display: block; --record-color: #004080"></spin-record>
          <spin-record id="own"><b style="display: block; width: 40px; height: 20px"></b></spin-record>`,
          loader,
        );
        await expectMovement(page);
        await page.evaluate(
          () =>
            Object.assign(document.querySelector('spin-record'), { paused: true, angle: 0 }).updateComplete,
        );
        const seen = await picture();
        expectColour(seen, { x: 100, y: 198 }, [0, 64, 128], 40);
        expectColour(seen, { x: 100, y: 123 }, [201, 64, 42]);
        expectColour(seen, { x: 100, y: 92 }, [253, 241, 216]);
        expectColour(seen, { x: 10, y: 10 }, [255, 255, 255]);
        assert.deepEqual(
          await page.evaluate(() => [
            window.own.offsetWidth,
            window.own.offsetHeight,
            window.own.dataset.states,
          ]),
          [40, 20, 'slotted'],
        );
        await expectNoProblems();
      });

      it(`plays, reads tags and scratches, from ${way}`, async () => {
        await show('<record-player cover="/media/green.png"></record-player>', loader);
        await expectTagsAndScratch(page);
        assert.equal(
          await page.evaluate(() => document.querySelector('record-player').dataset.states),
          'playing',
        );
        await until(page, () => navigator.mediaSession.metadata?.artist === 'Sine & Søn');
        await expectNoProblems();
      });
    }

    it('colours the plinth and the start button by the colour scheme, also when that changes', async () => {
      await show('<record-player src="/media/tone-6.wav"></record-player>');
      const start = await locate(page, 'record-player', 'start');
      for (const [scheme, plinth, accent] of [
        ['light', [221, 220, 216], [184, 56, 31]],
        ['dark', [38, 39, 44], [255, 138, 92]],
      ]) {
        await page.evaluate(
          (colorScheme) => void Object.assign(document.body.style, { colorScheme }),
          scheme,
        );
        await until(
          page,
          (colour) => {
            const plinth = document.querySelector('record-player').shadowRoot.querySelector('[part=plinth]');
            return getComputedStyle(plinth).backgroundColor === `rgb(${colour.join(', ')})`;
          },
          plinth,
        );
        const seen = await picture();
        expectColour(seen, { x: 300, y: start.y }, plinth);
        expectColour(seen, { x: start.x - 16, y: start.y }, accent);
      }
    });

    it('has its own states after a morph has stripped them, and in a copy', async () => {
      await show('<spin-record id="own"><b style="display: block; width: 40px">A</b></spin-record>');
      const seen = await page.evaluate(async () => {
        const { own } = window;
        own.removeAttribute('data-states');
        await new Promise(requestAnimationFrame);
        const empty = document.body.appendChild(own.cloneNode());
        await new Promise(requestAnimationFrame);
        return [own, empty].map((each) => [each.getAttribute('data-states'), each.offsetWidth]);
      });
      assert.deepEqual(seen, [
        ['slotted', 40],
        [null, 200],
      ]);
    });

    it('has an upright pitch slider', async () => {
      await show('<record-player></record-player>');
      const { x, y, width } = await locate(page, 'record-player', 'pitch');
      await page.mouse.move(x + 1, y);
      await drag(page, { x, y }, { x, y: y - 120 });
      assert.deepEqual(
        [width, await page.evaluate(() => document.querySelector('record-player').pitch)],
        [24, 8],
      );
    });

    it("carries a sleeve's disc out of a box that clips, and onto the player", async () => {
      await show(`<div style="overflow: hidden; transform: scale(1); width: 160px; --record-label-color: #00f">
          <record-sleeve src="/media/tone-6.wav" label="Carried"></record-sleeve>
        </div><record-player style="width: 400px"></record-player>`);
      const jacket = await locate(page, 'record-sleeve', 'jacket');
      await page.mouse.move(jacket.x, jacket.y);
      await page.mouse.down();
      await page.mouse.move(300, 80);
      await page.mouse.move(500, 80);
      expectColour(await picture(), { x: 515, y: 80 }, [0, 0, 255]);
      const platter = await locate(page, 'record-player', 'platter');
      await page.mouse.move(platter.x, platter.y);
      await page.mouse.up();
      await until(page, () => document.querySelector('record-player').currentTime > 0.1);
      await until(page, () => document.documentElement.children.length === 2);
      await expectNoProblems();
    });

    it("has an arm of its picture's shape, that is a form's control", async () => {
      await show(`<form><fieldset><label for="arm">Level</label>
        <pivot-arm id="arm" name="level" angle="30" interactive src="/demo/images/arm.gif"></pivot-arm>
      </fieldset></form>`);
      await until(page, () => window.arm.offsetHeight === 180);
      await click(page, await locate(page, 'label'));
      const seen = await page.evaluate(async () => {
        const { arm } = window;
        const submitted = () => new FormData(arm.form).getAll('level').join();
        const steps = [document.activeElement === arm, arm.labels.length, submitted()];
        arm.angle = 45;
        steps.push(submitted());
        arm.form.reset();
        steps.push(submitted());
        arm.form.onsubmit = () => !steps.push('submitted');
        for (const message of ['Too loud', '']) {
          arm.setCustomValidity(message);
          steps.push([arm.checkValidity(), arm.validity.customError, arm.validationMessage].join());
          arm.form.requestSubmit();
        }
        document.querySelector('fieldset').disabled = true;
        await new Promise(requestAnimationFrame);
        return [...steps, submitted(), arm.getAttribute('aria-disabled')];
      });
      assert.deepEqual(seen, [
        true,
        1,
        '30',
        '45',
        '30',
        'false,true,Too loud',
        'true,false,',
        'submitted',
        '',
        'true',
      ]);
      await expectNoProblems();
    });
  });
}
