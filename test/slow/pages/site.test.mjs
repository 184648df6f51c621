/* global axe */
// What holds for every page of the site, and for its first screen. It needs Chromium, to emulate a phone and dark mode.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { launchChromium, newPage } from '../../../scripts/browsers/launch.mjs';
import { readmeSnippet } from '../../../scripts/site/manual.mjs';
import { base } from '../../support/built-site.mjs';
import { expectMovement } from '../../support/picture.mjs';
import { until } from '../../support/site.mjs';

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
    await browser
      .defaultBrowserContext()
      .overridePermissions(new URL(base).origin, ['clipboard-read', 'clipboard-sanitized-write']);
    await page.goto(`${base}/`);
    await page.click('copy-code button');
    assert.equal(await until(page, () => navigator.clipboard.readText()), readmeSnippet().trim());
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
