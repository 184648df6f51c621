// After Back, a page's fields and what it draws agree: all are as they were on arrival, or all as they were left.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { launchOptions } from '../../../scripts/browsers/launch.mjs';
import { readManual } from '../../../scripts/site/manual.mjs';
import { base } from '../../support/built-site.mjs';
import { openPage } from '../../support/page.mjs';
import { until } from '../../support/until.mjs';

const CONTROLS = '#noise, input:is([type=range], [type=number]), :is(pivot-arm, pivot-dial)[interactive]';

/** Whether each page has only our controls, which the browser restores. */
const PAGES = Object.fromEntries([
  ...['playground', 'renderers', 'player'].map((name) => [name, false]),
  ...readManual()
    .flatMap(({ examples }) => [...examples.values()])
    .filter(({ code }) => /<(input type|form)/.test(code))
    .map(({ name, code }) => [`examples/${name}`, !code.includes('<input type')]),
]);

describe('after Back', { skip: !(await availableEngines()).includes('chromium') }, () => {
  let page;
  before(async () => {
    const { args } = await launchOptions('chromium');
    // That cache would keep the whole page, with nothing to restore.
    page = await openPage('chromium', { args: [...args, '--disable-back-forward-cache'] });
  });
  after(() => page.close());

  const read = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('input, select, output, pivot-arm, pivot-dial, .playground pre')]
        .map((each) => [each.value ?? each.textContent, each.checked])
        .join(),
    );

  async function useControls() {
    const types = await page.evaluate(
      (selector) => [...document.querySelectorAll(selector)].map(({ type }) => type),
      CONTROLS,
    );
    for (const [index, type] of types.entries()) {
      await page.evaluate(
        (selector, index) => document.querySelectorAll(selector)[index].focus(),
        CONTROLS,
        index,
      );
      await page.press(type === 'checkbox' ? 'Space' : 'ArrowUp');
    }
  }

  /** Chromium restores a custom element just after `pageshow`. */
  const isShownAgain = () =>
    page
      .evaluate(async () => {
        const [{ type, loadEventEnd }] = performance.getEntriesByType('navigation');
        await new Promise((resolve) => setTimeout(resolve));
        return type === 'back_forward' && loadEventEnd > 0;
      })
      .catch(() => false);

  for (const [path, isRestored] of Object.entries(PAGES)) {
    it(`${path} is as it ${isRestored ? 'was left' : 'first was'}`, async () => {
      await page.goto(`${base}/${path}.html`);
      const first = await read();
      await useControls();
      const left = await read();
      await page.goto(`${base}/examples/layout.html`);
      await page.evaluate(() => void setTimeout(() => history.back()));
      await until(isShownAgain);
      if (isRestored) await until(async () => (await read()) !== first);
      assert.notEqual(left, first);
      assert.equal(await read(), isRestored ? left : first);
    });
  }
});
