/* global song, arm, disc, deck, cutoff, heat, speed, clock, compass, panel, drive */
// That each recipe does what its heading says. docs.test.mjs checks that they run without a complaint.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readManual } from '../../../scripts/site/manual.mjs';
import { LIBRARY, page, show } from '../../support/examples.mjs';
import { click, drag, locate, until } from '../../support/site.mjs';

const { examples } = readManual().find(({ name }) => name === 'recipes');
const recipe = (heading) => LIBRARY + examples.get(`recipes-${heading}`).code;

describe('the recipe for', () => {
  it('a turntable moves its arm in over the disc, and back at the end', async () => {
    await show(recipe('your-own-turntable').replace('music/low-tide.wav', '/media/tone-60.wav'));
    await page.evaluate(() => song.play());
    await until(page, () => song.currentTime > 1 && arm.progress > 0);
    assert.deepEqual(await page.evaluate(() => [arm.currentAngle > 20, disc.velocity]), [true, 200]);
    await page.evaluate(() => void (song.currentTime = 59.8));
    await until(page, () => song.ended && arm.progress === undefined && arm.velocity === 0);
    assert.deepEqual(await page.evaluate(() => [arm.currentAngle, disc.velocity]), [0, 0]);
  });

  it('now playing runs on from what it was told', async () => {
    await show(recipe('now-playing'));
    await until(page, () => deck.position > 60.2);
    assert.deepEqual(await page.evaluate(() => [deck.label, deck.duration, deck.playing]), [
      'Low Tide',
      200,
      true,
    ]);
  });

  it('a frequency knob goes up a decade in a third of its way', async () => {
    await show(`<div style="margin-top: 200px">${recipe('a-frequency-knob')}</div>`);
    const { x, y } = await locate(page, '#cutoff');
    await page.evaluate(() => cutoff.updateComplete);
    await drag(page, { x, y }, { x, y: y - 66 });
    const [shown, submitted] = await page.evaluate(() => [
      cutoff.shadowRoot.querySelector('[part=number]').textContent.replace(',', ''),
      new FormData(cutoff.form).get('cutoff'),
    ]);
    assert.equal(shown, submitted);
    assert.ok(Math.abs(submitted / 8170 - 1) < 0.05, submitted);
  });

  it('a thermostat has buttons in its gap that step it', async () => {
    await show(recipe('a-thermostat'));
    await page.evaluate(() => heat.updateComplete);
    for (const name of ['Warmer', 'Warmer', 'Cooler'])
      await click(page, await locate(page, `[aria-label=${name}]`));
    assert.equal(await page.evaluate(() => new FormData(heat.form).get('heat')), '21.5');
  });

  it('a speedometer points straight up at half its range', async () => {
    await show(recipe('a-speedometer'));
    const angle = await page.evaluate(async () => {
      await speed.updateComplete;
      Object.assign(document.querySelector('input'), { value: 120 }).dispatchEvent(new Event('input'));
      return new Promise((resolve) => speed.addEventListener('settle', ({ angle }) => resolve(angle)));
    });
    assert.equal(angle, 0);
  });

  it('a compass goes through north', async () => {
    await show(recipe('a-compass'));
    const turnedTo = await page.evaluate(async () => {
      await compass.updateComplete;
      Object.assign(document.querySelector('input'), { value: 350 }).dispatchEvent(new Event('input'));
      return new Promise((resolve) => compass.addEventListener('settle', ({ angle }) => resolve(angle)));
    });
    assert.equal(turnedTo, -10);
  });

  it('a synthesiser panel shows what its form would submit', async () => {
    await show(recipe('a-synthesiser-panel'));
    for (const [name, key] of [
      ['wave', 'ArrowUp'],
      ['preset', 'ArrowDown'],
      ['pan', 'ArrowUp'],
    ]) {
      await page.evaluate(
        (name) => panel.elements[name].updateComplete.then(() => panel.elements[name].focus()),
        name,
      );
      await page.press(key);
    }
    const seen = await page.evaluate(() => [
      [...new FormData(panel).values()],
      [...panel.elements].map(({ shadowRoot }) => shadowRoot.querySelector('[part=number]').textContent),
    ]);
    assert.deepEqual(seen, Array(2).fill(['Saw', '24', '21']));
  });

  it('a film-strip knob is one frame high, and draws another when it is turned', async () => {
    await show(recipe('a-film-strip-knob'));
    await until(page, () => drive.offsetHeight === 80);
    const before = await page.screenshot();
    await page.evaluate(() => Object.assign(drive, { value: 41 }).updateComplete);
    assert.notEqual(await page.screenshot(), before);
  });

  it('a grid of covers turns the one under the pointer', async () => {
    await show(recipe('a-grid-of-covers'));
    const { x, y } = await locate(page, 'a + a spin-record');
    await page.mouse.move(x, y);
    await until(page, () => document.querySelector('a + a spin-record').velocity >= 200);
    const speeds = () => [...document.querySelectorAll('spin-record')].map(({ velocity }) => velocity);
    assert.deepEqual(await page.evaluate(speeds), [0, 200]);
  });

  it('table headings has narrow columns', async () => {
    await show(recipe('rotated-table-headings'));
    await until(page, () =>
      [...document.querySelectorAll('affine-box')].every((box) => box.offsetHeight > box.offsetWidth),
    );
    const cells = await page.evaluate(() =>
      [...document.querySelectorAll('th:has(affine-box)')].map((cell) => [
        cell.offsetWidth,
        cell.offsetHeight,
      ]),
    );
    assert.ok(
      cells.length > 1 && cells.every(([width, height]) => width < 30 && height > 60),
      cells.join(' '),
    );
  });

  it('a clock shows the time, however late the script comes', async () => {
    const late = `<script>
      let time = new Date(2030, 0, 1, 3, 0, 0).getTime();
      Date.now = () => time;
      const offset = new Date(time).getTimezoneOffset();
      Date.prototype.getTimezoneOffset = () => offset;
      performance.now = () => 0;
      Object.defineProperty(document.timeline, 'currentTime', { value: 0 });
    </script>${examples.get('recipes-a-clock-with-no-timer').code}<script>time += 10000</script>${LIBRARY}`;
    await show(late);
    const hands = await page.evaluate(() =>
      [...clock.querySelectorAll('spin-record')].map(({ angle }) => Math.round(angle)),
    );
    assert.deepEqual(hands, [90, 1, 60]);
  });
});
