// What only Chromium can be told to be: a screen with a fractional pixel ratio, or a touch screen.
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import sirv from 'sirv';
import { zoomPixels } from '../../../dist/esm/math/index.js';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { launchOptions, newPage } from '../../../scripts/browsers/launch.mjs';
import { locate, serve, until } from '../../support/site.mjs';

const server = await serve(sirv('site', { dev: true }));
after(() => server.close());

/** The flag gives real device pixels; an emulated ratio only scales the picture. */
async function openScreen(test, ratio, path) {
  const options = await launchOptions('chromium');
  const browser = await puppeteer.launch({
    ...options,
    defaultViewport: null,
    args: [...options.args, `--force-device-scale-factor=${ratio}`, '--window-size=1100,1000'],
  });
  test.after(() => browser.close());
  const page = await newPage(browser);
  await page.goto(server.url + path);
  return page;
}

describe('other devices', { skip: !(await availableEngines()).includes('chromium') }, () => {
  for (const [ratio, zoom, cell] of [
    [1.25, 7, 9],
    [1.5, 5, 8],
  ]) {
    it(`pixel-zoom has exact squares of ${cell} at ratio ${ratio}, in a fractional box`, async (test) => {
      const page = await openScreen(test, ratio, '/');
      // Green and blue are the pixel's place, and no red marks the picture on the screen.
      const source = {
        width: 64,
        height: 64,
        data: Uint8Array.from(
          { length: 64 * 64 * 4 },
          (_, index) => [0, ((index >> 2) % 64) * 4, (index >> 8) * 4, 255][index % 4],
        ),
      };
      await page.evaluate(
        (bytes, zoom) => {
          const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
          canvas.getContext('2d').putImageData(new ImageData(Uint8ClampedArray.from(bytes), 64), 0, 0);
          document.body.innerHTML = `<pixel-zoom zoom="${zoom}" src="${canvas.toDataURL()}" style="position: fixed; left: 10.3px; top: 7.7px; width: 201.4px; height: 99.1px"></pixel-zoom>`;
        },
        [...source.data],
        zoom,
      );
      await until(
        page,
        () =>
          document
            .querySelector('pixel-zoom')
            .shadowRoot.querySelector('canvas')
            .getContext('2d')
            .getImageData(0, 0, 1, 1).data[3],
      );
      const rows = await page.evaluate(
        async (png) => {
          const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
          const context = new OffscreenCanvas(400, 200).getContext('2d');
          context.drawImage(bitmap, 0, 0);
          return Array.from({ length: 200 }, (_, y) =>
            [...context.getImageData(0, y, 400, 1).data].filter((_, index, row) => !row[index & ~3]),
          ).filter((row) => row.length);
        },
        await page.screenshot({ encoding: 'base64' }),
      );
      const zoomed = zoomPixels(source, cell);
      assert.ok(
        Math.abs(rows.length - 99.1 * ratio) <= 1 && Math.abs(rows[0].length / 4 - 201.4 * ratio) <= 1,
      );
      rows.forEach((row, y) =>
        assert.equal(
          `${row}`,
          `${zoomed.data.subarray(4 * y * zoomed.width, 4 * y * zoomed.width + row.length)}`,
          `row ${y}`,
        ),
      );
    });
  }

  it('a finger drags a sleeve onto the player', async (test) => {
    const page = await openScreen(test, 1, '/player.html');
    const [from, to] = [
      await locate(page, 'record-sleeve', 'jacket'),
      await locate(page, 'record-player', 'platter'),
    ];
    await page.touchscreen.touchStart(from.x, from.y);
    await page.touchscreen.touchMove(from.x - 40, from.y + 40);
    await page.touchscreen.touchMove(to.x, to.y);
    await page.touchscreen.touchEnd();
    await until(page, () => window.deck.currentTime > 0.2);
    assert.equal(await page.evaluate(() => window.deck.record.label), 'Low Tide');
  });
});
