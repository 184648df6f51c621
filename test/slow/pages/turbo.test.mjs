/* global dial, Turbo, knob, range, gauge, player, audio, disc */
// Under the real Turbo, and across reloads, each beside the native element that sets the expectation.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import sirv from 'sirv';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { openPage } from '../../support/page.mjs';
import { serve, until } from '../../support/site.mjs';

const LIBRARY = '<script src="/dist/turntable-elements.min.js"></script>';
const TURBO = `<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>
  <meta name="turbo-refresh-method" content="morph">`;
const WATCH = `<script>
  window.problems = [];
  console.warn = (message) => problems.push(message);
  addEventListener('error', (event) => problems.push(event.message));
  addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)));
</script>`;

const controls = (value) => `<form>
  <pivot-arm id="knob" name="knob" interactive value="${value}" value-min="0" value-max="10" value-step="1"></pivot-arm>
  <input id="range" name="range" type="range" value="${value}" min="0" max="10" step="1">
  <pivot-dial id="dial" name="dial" interactive value="${value}" min="0" max="10"></pivot-dial>
  <pivot-arm id="gauge" name="gauge" value="${value}" value-min="0" value-max="10"></pivot-arm>
</form>`;
const PERMANENT = `<spin-record id="disc" data-turbo-permanent></spin-record>
  <record-player id="player" data-turbo-permanent autoplay group="all" remember="it" src="/media/tone-60.wav"></record-player>
  <audio id="audio" data-turbo-permanent autoplay src="/media/tone-60.wav"></audio>`;

for (const engine of await availableEngines()) {
  describe(`in ${engine}`, () => {
    let page, server, head, body;
    let served = 0;
    before(async () => {
      const checkout = sirv('.', { dev: true });
      server = await serve((request, response) => {
        if (!request.url.startsWith('/page')) return checkout(request, response);
        response.writeHead(200, { 'content-type': 'text/html', 'cache-control': 'no-cache' });
        response.end(
          `<!doctype html><head>${WATCH}${head}</head><body><p id="served">${++served}</p>${body}</body>`,
        );
      });
      page = await openPage(engine);
    });
    after(() => page.close().then(server.close));

    const drawn = (number) =>
      until(
        page,
        (number) =>
          document.readyState === 'complete' &&
          document.getElementById('served').textContent === `${number}` &&
          !document.documentElement.hasAttribute('aria-busy') &&
          [...document.querySelectorAll('pivot-arm, pivot-dial, spin-record, record-player')].every(
            (each) => each.hasUpdated,
          ),
        number,
      );
    async function open(scripts, markup) {
      [head, body] = [scripts, markup];
      await page.goto(`${server.url}/page-${served}`);
      await drawn(served);
    }
    /** Runs `navigate` in the page, and waits for the server's next page. */
    async function fetchNext(navigate) {
      const next = served + 1;
      await page.evaluate(navigate);
      await drawn(next);
    }
    async function pressOn(id, key) {
      await page.evaluate((id) => document.getElementById(id).focus(), id);
      await page.press(key);
    }
    const expectInPage = async (read, expected) =>
      assert.deepEqual(
        [await page.evaluate(read), await page.evaluate(() => window.problems)],
        [expected, []],
      );

    it("a knob keeps its role, its focus and its keys through Turbo's morph", async () => {
      await open(LIBRARY + TURBO, controls(5));
      await page.evaluate(() => (window.first = knob).focus());
      body = controls(8);
      await fetchNext(() => Turbo.visit(location.href, { action: 'replace' }));
      await page.press('ArrowUp');
      await expectInPage(
        () => [
          knob === window.first,
          knob.role,
          knob.value,
          knob.ariaValueNow,
          range.value,
          gauge.currentAngle,
        ],
        [true, 'slider', '9', '9', '8', 81],
      );
    });

    it("a knob comes back from Turbo's cache as it was left, and works", async () => {
      await open(LIBRARY + TURBO, controls(5));
      const first = served;
      for (const id of ['knob', 'range', 'dial']) await pressOn(id, 'ArrowUp');
      await fetchNext(() => Turbo.visit('/page-next'));
      await page.evaluate(() => history.back());
      await drawn(first);
      await expectInPage(() => [knob.value, knob.ariaValueNow, range.value], ['6', '6', '6']);
      await expectInPage(
        () => [dial.value, dial.shadowRoot.querySelector('[part=number]').textContent],
        ['6', '6'],
      );
      await pressOn('knob', 'End');
      await expectInPage(() => [knob.value, knob.ariaValueNow], ['10', '10']);
    });

    it('a permanent player plays on through a visit and a morph, and a permanent record turns on', async () => {
      await open(LIBRARY + TURBO, PERMANENT);
      await until(page, () => player.currentTime > 0.2 && audio.currentTime > 0.2);
      await page.evaluate(() => {
        window.pauses = 0;
        player.addEventListener('pause', () => window.pauses++);
      });
      await fetchNext(() => Turbo.visit('/page-next'));
      await fetchNext(() => Turbo.visit(location.href, { action: 'replace' }));
      const time = await page.evaluate(() => player.currentTime);
      await until(page, (time) => player.currentTime > time + 0.3, time);
      await until(page, () => disc.shadowRoot.getAnimations().length === 1);
      await expectInPage(() => [window.pauses, player.paused, audio.paused], [0, false, false]);
    });

    const submitted = () => Object.fromEntries(new FormData(document.forms[0]));

    it("a reload shows the server's new values, whatever a script had set", async () => {
      await open(LIBRARY, controls(2));
      await page.evaluate(() => (gauge.value = 4));
      body = controls(8);
      await fetchNext(() => void setTimeout(() => location.reload()));
      await expectInPage(submitted, { knob: '8', range: '8', dial: '8', gauge: '8' });
      await expectInPage(() => [knob.currentAngle, gauge.currentAngle], [81, 81]);
    });

    it('a reload keeps what a visitor has set wherever it keeps that of a range input', async () => {
      await open(LIBRARY, controls(2));
      for (const id of ['knob', 'range', 'dial']) await pressOn(id, 'ArrowUp');
      for (const value of [8, 9]) {
        body = controls(value);
        await fetchNext(() => void setTimeout(() => location.reload()));
        const kept = engine === 'firefox' ? '3' : `${value}`;
        await expectInPage(submitted, { knob: kept, range: kept, dial: kept, gauge: `${value}` });
      }
    });
  });
}
