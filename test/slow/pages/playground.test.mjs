import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, beforeEach, describe, it } from 'node:test';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { base } from '../../support/built-site.mjs';
import { openPage } from '../../support/page.mjs';
import { until } from '../../support/site.mjs';

const TAGS = ['spin-record', 'pivot-arm', 'pivot-dial', 'spin-wheel', 'spin-photos'];
const { tags: described } = JSON.parse(readFileSync('vscode.html-custom-data.json', 'utf8'));

for (const engine of await availableEngines()) {
  describe(`the playground in ${engine}`, () => {
    let page;
    before(async () => (page = await openPage(engine)));
    after(() => page.close());
    beforeEach(async () => {
      await page.goto(`${base}/playground.html`);
      await until(page, () => document.querySelector('#spin-photos pre').textContent);
    });

    const codeOf = (tag) => page.evaluate((tag) => document.querySelector(`#${tag} pre`).textContent, tag);
    const fill = (tag, name, value) =>
      page.evaluate(
        async (tag, name, value) => {
          const field = document.querySelector(`#${tag} [name=${name}]`);
          field[field.type === 'checkbox' ? 'checked' : 'value'] = value;
          field.dispatchEvent(new Event('input', { bubbles: true }));
          await new Promise((resolve) => setTimeout(resolve));
        },
        tag,
        name,
        value,
      );

    async function press(tag, key) {
      await page.evaluate((tag) => document.querySelector(`#${tag} ${tag}`).focus(), tag);
      await page.press(key);
    }

    /** The element's size and place, in the playground and from its code in a blank page. */
    const readBoth = (tag) =>
      page.evaluate(async (tag) => {
        const frame = document.createElement('iframe');
        Object.assign(frame, { width: 800, srcdoc: document.querySelector(`#${tag} pre`).textContent });
        await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
        const both = [document.querySelector(`#${tag} ${tag}`), frame.contentDocument.querySelector(tag)];
        await both[1].updateComplete;
        return both.map((element) => [element.offsetWidth, element.value ?? element.frame ?? element.angle]);
      }, tag);

    it('has a field for every attribute', async () => {
      for (const tag of TAGS) {
        const fields = await page.evaluate(
          (tag) => [...document.querySelector(`#${tag} form`).elements].map(({ name }) => name),
          tag,
        );
        const { attributes } = described.find(({ name }) => name === tag);
        assert.deepEqual(fields.sort(), attributes.map(({ name }) => name).sort());
      }
    });

    it('gives code that makes what it shows, after keys too', async () => {
      await fill('spin-record', 'paused', true);
      await fill('spin-photos', 'rpm', '0');
      for (const tag of TAGS) {
        if (tag !== 'spin-wheel') {
          await fill(tag, 'interactive', true);
          await fill(tag, tag === 'pivot-dial' ? 'value' : 'angle', '10');
          await page.evaluate((tag) => document.querySelector(`#${tag} ${tag}`).updateComplete, tag);
          await press(tag, 'PageUp');
        }
        const [shown, pasted] = await readBoth(tag);
        assert.deepEqual(pasted, shown, await codeOf(tag));
      }
      assert.match(await codeOf('spin-photos'), / frame="4"/);
      assert.match(await codeOf('spin-photos'), / paused/);
    });

    it('says why a value is refused, and leaves it out', async () => {
      await fill('spin-record', 'spin-up', '3');
      const warning = await page.evaluate(() => document.querySelector('#spin-record .warning').textContent);
      assert.match(warning, /spin-up="3"/);
      assert.doesNotMatch(await codeOf('spin-record'), /spin-up/);
      await fill('spin-record', 'spin-up', '3s');
      assert.match(await codeOf('spin-record'), /spin-up="3s"/);
    });

    it('gives the arm a record to follow', async () => {
      await fill('pivot-arm', 'rpm', '');
      await fill('pivot-arm', 'progress', '0');
      const outer = await until(page, () => {
        const { currentAngle } = document.querySelector('pivot-arm');
        return currentAngle !== 30 && currentAngle;
      });
      await fill('pivot-arm', 'progress', '1');
      assert.ok((await page.evaluate(() => document.querySelector('pivot-arm').currentAngle)) > outer + 10);
      assert.match(await codeOf('pivot-arm'), /<spin-record id="disc">.*\n<pivot-arm .*for="disc"/);
    });
  });
}
