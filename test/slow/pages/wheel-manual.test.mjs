/* global draw, next, promo, message, raffle, winners */
// That the wheel's examples do what their headings say.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readManual } from '../../../scripts/site/manual.mjs';
import { LIBRARY, page, show } from '../../support/examples.mjs';
import { click, locate, until } from '../../support/site.mjs';
import { HANG_MS } from '../../support/until.mjs';

const { examples } = readManual().find(({ name }) => name === 'spin-wheel');
/** These pages run no timer of 1.5 s or more. */
const quickExample = (heading) =>
  LIBRARY + examples.get(`spin-wheel-${heading}`).code.replace('<spin-wheel', '$& rpm="120" spin-down="0s"');

describe("the manual's wheel", () => {
  it('draws each name once', async () => {
    await show(quickExample('a-draw-that-removes-each-winner'));
    const [names, winners] = await page.evaluate(async () => {
      const names = draw.options.map(({ value }) => value);
      const winners = [];
      draw.addEventListener('result', ({ value }) => winners.push(value));
      while (!next.disabled) await next.onclick();
      return [names.sort(), winners.sort()];
    });
    assert.deepEqual([winners, winners.length], [names, 7]);
  });

  it('raffles each line of a list once, by its hub', async () => {
    await show(quickExample('a-raffle-from-a-list-of-names'));
    for (let count = 1; count <= 4; count++) {
      await click(page, await locate(page, '#raffle', 'hub'));
      await until(page, (count) => winners.children.length === count, count);
    }
    const seen = await page.evaluate(() => [
      [...winners.children].map((item) => item.textContent).sort(),
      raffle.disabled,
    ]);
    assert.deepEqual(seen, [['Ada', 'Grace', 'Mei', 'Noor'], true]);
  });

  for (const [file, expected] of [
    ['prize.json', ['Your code: SPIN-ship', 'Free shipping', true]],
    ['now-playing.json', ['That did not work. Please spin again.', '', false]],
  ]) {
    it(`asks the server, which answers with ${file}`, async () => {
      const example = quickExample('a-winner-from-a-server').replace('prize.json', file);
      await show(example.replace(/timeout\(\d+\)/, `timeout(${HANG_MS})`));
      await click(page, await locate(page, '#promo', 'hub'));
      await until(page, () => message.value);
      const seen = await page.evaluate(() => [
        message.value,
        promo.shadowRoot.querySelector('[role=status]').textContent.trim(),
        promo.disabled,
      ]);
      assert.deepEqual(seen, expected);
    });
  }
});
