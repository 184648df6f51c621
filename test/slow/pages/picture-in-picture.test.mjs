// A real Document Picture-in-Picture window, which only Chromium opens here. other-windows.test.js has the other cases.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { PLACES, script, write } from '../../support/hosts.mjs';
import { openPage } from '../../support/page.mjs';
import { until } from '../../support/site.mjs';

const skip = !(await availableEngines()).includes('chromium');
const RECORDS = ['css', 'frames', 'matrix-filter']
  .map((renderer) => `<spin-record renderer="${renderer}" pivot="49% 50%" style="width: 80px"></spin-record>`)
  .join('');

it(
  'records turn on in a Picture-in-Picture window after the visitor has changed tab',
  { skip },
  async (test) => {
    const page = await openPage('chromium');
    test.after(() => page.close());
    await page.goto(PLACES.served + write(`${script('dist/turntable-elements.min.js')}<body>${RECORDS}`));
    await page.evaluate(async () => {
      window.records = [...document.querySelectorAll('spin-record')];
      const small = await documentPictureInPicture.requestWindow({ width: 400, height: 200 });
      small.document.body.append(...window.records);
    });
    await page.hide();
    await until(page, () => document.hidden);
    await until(page, () => {
      window.seen ??= window.records.map(() => new Set());
      window.records.forEach(({ shadowRoot }, index) =>
        window.seen[index].add(getComputedStyle(shadowRoot.querySelector('[part=disc]')).transform),
      );
      return window.seen.every(({ size }) => size > 5);
    });
    assert.deepEqual(await page.evaluate(() => window.problems), []);
  },
);
