// What turntable.js fetches in today's browsers, and what it does when a file does not come.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, beforeEach, describe, it } from 'node:test';
import sirv from 'sirv';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { cors, folder, other, PLACES, script, strict, write } from '../../support/hosts.mjs';
import { openPage } from '../../support/page.mjs';
import { expectMovement } from '../../support/picture.mjs';
import { codeBlocks, expectTagsAndScratch, serve, until } from '../../support/site.mjs';

const LOADER = script('dist/turntable.js');
const PLAYER = '<record-player></record-player>';
const RECORD = '<spin-record></spin-record>';
const TAGS = JSON.parse(readFileSync('vscode.html-custom-data.json', 'utf8'))
  .tags.map(({ name }) => name)
  .sort();
const README_PAGE = codeBlocks('README.md', 'html')[0].replace('turntable.js', 'dist/turntable.js');
const README_FILES = ['arm-dial', 'base', 'drive', 'pivot-arm', 'spin-record', 'turning'];

const files = sirv(folder, { dev: true });
/** The parts that the page has asked for, and what may answer for one in place of the file. */
let asked, intercept, policy;
const host = await serve((request, response) => {
  const part = /turntable-(?:part-)?([\w-]+)\.min\.js/.exec(request.url)?.[1];
  const send = () => files(request, response.setHeader('cache-control', 'no-store'));
  if (policy) response.setHeader('content-security-policy', policy);
  if (!part) return send();
  asked.push(part);
  intercept(part, response, send);
});
after(() => host.close());

const failing =
  (...parts) =>
  (part, response, send) =>
    parts.includes(part) ? response.writeHead(503).end() : send();

for (const engine of await availableEngines()) {
  describe(`turntable.js in ${engine}`, () => {
    let page;
    before(async () => (page = await openPage(engine)));
    after(() => page.close());
    beforeEach(() => ([asked, intercept, policy] = [[], failing(), undefined]));

    const show = (markup) => page.goto(`${host.url}/${write(markup)}`);
    const fullTags = () =>
      page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)?.styles), TAGS);
    const warnings = () => page.evaluate(() => window.warnings);
    const load = (...tags) =>
      page.evaluate(
        (tags) =>
          window.TurntableElements.load(...tags).then(
            () => 'loaded',
            (error) => error.message,
          ),
        tags,
      );
    const expectTier = async (tier) =>
      assert.deepEqual(await page.evaluate(() => [window.TurntableElements.tier, window.problems]), [
        tier,
        [],
      ]);

    it("asks for all that the README's page needs before any of it has come, and for nothing else", async () => {
      const held = [];
      intercept = (part, response, send) => {
        if (held.push(send) === README_FILES.length) held.forEach((each) => each());
      };
      await show(README_PAGE);
      assert.deepEqual([asked.sort(), await fullTags()], [README_FILES, ['pivot-arm', 'spin-record']]);
      await expectMovement(page);
      await expectTier('full');
    });

    for (const [place, url] of Object.entries({
      'from disk': PLACES['from disk'] + write(LOADER + PLAYER),
      'from another origin': PLACES.served + write(script(`${other.url}/dist/turntable.js?v=1/2`) + PLAYER),
      'by CORS':
        PLACES.served + write(`<script crossorigin src="${cors.url}/dist/turntable.js"></script>${PLAYER}`),
      'twice under the documented policy': `${strict.url}/${write(LOADER + LOADER + PLAYER)}`,
      'after turntable-player.min.js under that policy': `${strict.url}/${write(script('dist/turntable-player.min.js') + LOADER + PLAYER)}`,
    })) {
      it(`has defined the player by the page's load event, ${place}`, async () => {
        await page.goto(url);
        assert.deepEqual(await fullTags(), ['pivot-arm', 'record-player', 'spin-record']);
        await expectTagsAndScratch(page);
        assert.equal(await load('pixel-zoom'), 'loaded');
        await expectTier('full');
      });
    }

    it('asks for an element while a slow script still holds up the rest of the page', async () => {
      let release;
      const isAsked = new Promise((resolve) => (release = resolve));
      intercept = (part, response, send) => {
        if (part === 'spin-record') release();
        if (part === 'slow') isAsked.then(() => response.end());
        else send();
      };
      await show(LOADER + RECORD + script('turntable-slow.min.js') + '<pivot-arm></pivot-arm>');
      assert.deepEqual(await fullTags(), ['pivot-arm', 'spin-record']);
    });

    it('passes on its nonce', async () => {
      policy = "script-src 'nonce-abc'";
      await show(`<script nonce="abc" src="dist/turntable.js"></script>${RECORD}`);
      assert.deepEqual(await fullTags(), ['spin-record']);
    });

    for (const tag of TAGS) {
      it(`draws <${tag}> alone, with its class on the global`, async () => {
        await show(`${LOADER}<${tag}></${tag}>`);
        const isReady = await page.evaluate(async (tag) => {
          const element = document.querySelector(tag);
          const name = tag.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
          await element.updateComplete;
          const parts = element.shadowRoot.querySelectorAll(':not(:defined)');
          return (
            element instanceof window.TurntableElements[name] && element.hasUpdated && parts.length === 0
          );
        }, tag);
        assert.equal(isReady, true);
        assert.equal(asked.includes('record-player'), tag === 'record-player');
        await expectTier('full');
      });
    }

    it('fetches an element that is added later, keeps its properties, and fetches nothing twice', async () => {
      await show(LOADER + RECORD);
      await page.evaluate(() => {
        const box = document.createElement('div');
        box.append('Text', Object.assign(document.createElement('pivot-arm'), { angle: '0.25turn' }));
        document.body.append('Text', box, document.createElement('spin-record'));
      });
      await until(page, () => document.querySelector('pivot-arm').hasUpdated);
      const angle = await page.evaluate(() => document.querySelector('pivot-arm').currentAngle);
      assert.deepEqual([angle, asked.sort()], [90, README_FILES]);
    });

    it('gives every element and event class to a page that has none of its tags', async () => {
      await show(
        `${LOADER}<script>onload = () => (seen = Object.keys(TurntableElements))</script><p>Text</p>`,
      );
      const classes = (await page.evaluate(() => window.seen)).filter((name) => /^[A-Z]/.test(name));
      const exported = Object.keys(await import('../../../dist/esm/elements/index.js'));
      assert.deepEqual([await fullTags(), classes.sort()], [TAGS, exported.sort()]);
    });

    it('gives a shadow root what load() names, and then no more', async () => {
      await show(`${LOADER}<div id="box"></div><script>
        box.attachShadow({ mode: 'open' }).innerHTML = '<pivot-arm angle="30"></pivot-arm>';
        angle = TurntableElements.load('pivot-arm').then(() => box.shadowRoot.firstChild.currentAngle);
      </script>`);
      assert.deepEqual([await page.evaluate(() => window.angle), await fullTags()], [30, ['pivot-arm']]);
      assert.match(await load('record'), /no element "record"\. It has affine-box, /);
      assert.deepEqual([await load(), await fullTags()], ['loaded', TAGS]);
    });

    it("waits for the page's modules to choose, when it is deferred", async () => {
      const DEFERRED = '<script defer src="dist/turntable.js"></script>';
      await show(`${DEFERRED}<script type="module">TurntableElements.load('pivot-arm')</script>`);
      assert.deepEqual(await fullTags(), ['pivot-arm']);
      await show(DEFERRED);
      assert.deepEqual(await fullTags(), TAGS);
    });

    it('works when it is added to a page that has loaded', async () => {
      await show(RECORD);
      await page.evaluate(
        () => void (document.head.appendChild(document.createElement('script')).src = 'dist/turntable.js'),
      );
      await until(page, () => document.querySelector('spin-record').hasUpdated);
      assert.deepEqual(await fullTags(), ['spin-record']);
    });

    it('keeps the elements that came when another fails, names the file, and tries it again', async () => {
      intercept = failing('pivot-arm');
      await show(
        `${LOADER}<script>TurntableElements.load('spin-record', 'pivot-arm').catch(() => {})</script>`,
      );
      await until(page, () => window.warnings.length);
      assert.deepEqual(await fullTags(), ['spin-record']);
      assert.match(
        (await warnings()).join('\n'),
        /^turntable\.js could not load .*part-pivot-arm\.min\.js\S*$/,
      );
      assert.match(await load('pivot-arm'), /part-pivot-arm/);
      intercept = failing();
      assert.deepEqual([await load('pivot-arm'), await fullTags()], ['loaded', ['pivot-arm', 'spin-record']]);
      await expectTier('full');
    });

    it('asks again, past the cache, for a file of another version, and never runs one', async () => {
      await show(LOADER + RECORD);
      const code = readFileSync('dist/turntable-part-pivot-arm.min.js', 'utf8');
      const stale = (part, response, send) =>
        part === 'pivot-arm' ? response.end(code.replace(/builds\.\w+/, 'builds.another')) : send();
      intercept = stale;
      assert.match(await load('pivot-arm'), /part-pivot-arm\.min\.js\S* is from another version/);
      intercept = (part, response, send) =>
        response.req.url.includes('?') ? send() : stale(part, response, send);
      assert.deepEqual([await load('pivot-arm'), await fullTags()], ['loaded', ['pivot-arm', 'spin-record']]);
      await expectTier('full');
    });

    for (const [reason, head, missing] of [
      ['there are custom elements but no container queries', '<script>CSS.supports = () => false</script>'],
      ['the full elements cannot be loaded', '', 'base'],
    ]) {
      it(`turns a record by the basic tier where ${reason}`, async () => {
        intercept = failing(missing);
        await show(head + LOADER + RECORD);
        assert.equal(await load('record-player'), 'loaded');
        await expectMovement(page);
        const size = await page.evaluate(() => {
          const { offsetWidth, offsetHeight } = document.querySelector('spin-record:defined');
          const added = document.body.appendChild(document.createElement('record-player'));
          return [offsetWidth, offsetHeight, typeof added.play];
        });
        assert.deepEqual([size, await fullTags()], [[200, 200, 'function'], []]);
        assert.deepEqual(
          asked.sort(),
          missing ? ['base', 'basic', 'drive', 'spin-record', 'turning'] : ['basic'],
        );
        await expectTier('basic');
      });
    }

    it('says what to copy when it is alone', async () => {
      intercept = (part, response) => response.writeHead(404).end();
      await show(LOADER + RECORD);
      assert.match(await load('spin-record'), /Put all the turntable\* files beside it/);
      assert.match((await warnings()).at(-1), /Put all the turntable\* files beside it/);
    });
  });
}
