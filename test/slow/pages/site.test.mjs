/* global axe */
// What holds for every page of the site, and for its first screen. It needs Chromium, to emulate a phone and dark mode.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import sirv from 'sirv';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { launchChromium, newPage } from '../../../scripts/browsers/launch.mjs';
import { readmeSnippet } from '../../../scripts/site/manual.mjs';
import { base } from '../../support/built-site.mjs';
import { expectMovement } from '../../support/picture.mjs';
import { dropPaths, locate, serve, until, WATCH } from '../../support/site.mjs';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const PHONE = { width: 375, height: 667 };
const PAGES = readdirSync('site', { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.html') && !file.startsWith('examples/'));

/** In the page. */
const violations = async (options) =>
  (await axe.run({ resultTypes: ['violations'], ...options })).violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target }) => `${id}: ${target}`),
  );
const overflow = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;
const brokenTags = () =>
  [...document.querySelectorAll('pre > .tag')]
    .filter((tag) => {
      const lineHeight = parseFloat(getComputedStyle(tag).lineHeight);
      return tag.getBoundingClientRect().height > lineHeight * (tag.textContent.split('\n').length + 0.5);
    })
    .map((tag) => tag.textContent);

describe('the site', { skip: !(await availableEngines()).includes('chromium') }, () => {
  let browser;
  let page;
  before(async () => (browser = await launchChromium()));
  after(() => browser.close());
  beforeEach(async () => (page = await newPage(browser)));
  afterEach(() => page.close());

  const useScheme = (value) =>
    page.emulateMediaFeatures([
      { name: 'prefers-color-scheme', value },
      // Without a GPU, a page of turning records leaves axe little of the processor.
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ]);

  async function copyBy(button) {
    await browser
      .defaultBrowserContext()
      .overridePermissions(new URL(base).origin, ['clipboard-read', 'clipboard-sanitized-write']);
    await page.evaluate(() => navigator.clipboard.writeText(''));
    await button.press('Enter');
    return until(page, () => navigator.clipboard.readText());
  }

  for (const viewport of [{ width: 1280, height: 720 }, PHONE]) {
    it(`shows a turning record, the whole snippet and Play on arrival, at ${viewport.width} px`, async () => {
      await page.setViewport(viewport);
      await page.goto(`${base}/`);
      const cutOff = await page.evaluate(() =>
        [...document.querySelectorAll('.hero :is(spin-record, pre > .tag, #play)')]
          .filter((element) => {
            const { right, bottom, width } = element.getBoundingClientRect();
            return !width || right > innerWidth || bottom > innerHeight;
          })
          .map((element) => element.outerHTML),
      );
      assert.deepEqual(cutOff, []);
      const record = await page.$('.hero spin-record');
      await expectMovement({ screenshot: () => record.screenshot({ encoding: 'base64' }) });
    });
  }

  it("copies the README's snippet", async () => {
    await page.goto(`${base}/`);
    assert.equal(await copyBy(await page.$('copy-code button')), readmeSnippet().trim());
  });

  it("copies the gallery's examples so that they work in a blank page beside the scripts", async (test) => {
    await useScheme('light');
    await page.goto(`${base}/gallery.html`);
    const examples = [];
    for (const button of await page.$$('copy-code button')) examples.push(await copyBy(button));
    const scripts = sirv('dist', { dev: true });
    const server = await serve((request, response) => {
      const example = examples[request.url.slice(1)];
      if (!example) return scripts(request, response);
      response.setHeader('content-type', 'text/html; charset=utf-8');
      response.end(`<!doctype html><link rel="icon" href="data:,"><script>${WATCH}</script>${example}`);
    });
    test.after(server.close);
    const problems = [];
    page.on('response', (response) => response.status() >= 400 && problems.push(response.url()));
    for (const index of examples.keys()) {
      await page.goto(`${server.url}/${index}`);
      await until(page, () => !document.querySelector(':not(:defined), spin-photos:state(loading)'));
      problems.push(...(await page.evaluate(() => [...window.problems, ...window.warnings])));
    }
    assert.deepEqual([examples.length > 10, problems], [true, []]);
  });

  it('keeps the three renderers in step through changes of speed', async () => {
    await page.goto(`${base}/renderers.html`);
    const angles = await page.evaluate(async () => {
      const { rpm } = document.forms[0].elements;
      const records = [...document.querySelectorAll('spin-record')];
      let time = performance.now();
      Object.defineProperty(document.timeline, 'currentTime', { get: () => time });
      performance.now = () => time;
      // As on a slow machine, time passes while one is drawn.
      records[0].addController({ hostUpdated: () => (time += 80) });
      for (const value of [78, -78, 45]) {
        rpm.value = value;
        rpm.dispatchEvent(new Event('input', { bubbles: true }));
        await new Promise((resolve) => setTimeout(resolve));
      }
      return records.map(({ angle }) => angle.toFixed(3));
    });
    assert.deepEqual(angles, Array(3).fill(angles[0]));
  });

  it('gives the player a file that is dropped beside it', async () => {
    await page.goto(`${base}/player.html`);
    await dropPaths(page, [resolve('test/fixtures/id3v23.mp3')], await locate(page, 'h1'));
    await until(page, () => document.querySelector('record-player').record.artist === 'Sine & Søn');
    assert.equal(page.url(), `${base}/player.html`);
  });

  for (const path of PAGES) {
    it(`${path} fits a phone, needs no other host, and satisfies axe in light and dark`, async () => {
      const problems = [];
      page.on('pageerror', ({ message }) => problems.push(message));
      page.on('console', (message) => /warn|error/.test(message.type()) && problems.push(message.text()));
      page.on('request', (request) => {
        const url = request.url();
        if (url.startsWith('http') && !url.startsWith(base)) problems.push(url);
      });
      await page.setViewport(PHONE);
      await useScheme('light');
      await page.goto(`${base}/${path}`);

      for (const frame of page.frames()) {
        await frame.evaluate(AXE);
        if (await frame.evaluate(overflow)) problems.push(`${frame.url()} is too wide`);
        const links = await frame.evaluate(() => [...document.links].map(({ href }) => href.split('#')[0]));
        problems.push(...links.filter((link) => !existsSync(link.replace(base, 'site'))));
      }
      problems.push(...(await page.evaluate(brokenTags)), ...(await page.evaluate(violations)));
      await useScheme('dark');
      problems.push(
        ...(await page.evaluate(violations, { runOnly: ['color-contrast', 'link-in-text-block'] })),
      );
      assert.deepEqual(problems, []);
    });
  }
});
