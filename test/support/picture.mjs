// Screenshots, read in Node.
import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { until } from './until.mjs';

export const decode = (base64) => PNG.sync.read(Buffer.from(base64, 'base64'));

export function expectColour({ data, width }, { x, y }, expected, tolerance = 24) {
  const start = 4 * (Math.floor(y) * width + Math.floor(x));
  const actual = [...data.subarray(start, start + 3)];
  const isClose = actual.every((value, index) => Math.abs(value - expected[index]) <= tolerance);
  assert.ok(isClose, `At ${x}, ${y} it is ${actual}, not ${expected}`);
}

/** The centre of the pixels in a box for which `isWanted(red, green, blue)` holds, and their count. */
export function findPixels({ data, width }, box, isWanted) {
  const sum = { x: 0, y: 0, count: 0 };
  for (let y = box.y; y < box.y + box.height; y++) {
    for (let x = box.x; x < box.x + box.width; x++) {
      if (!isWanted(...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3))) continue;
      sum.x += x + 0.5;
      sum.y += y + 0.5;
      sum.count += 1;
    }
  }
  return { x: sum.x / sum.count, y: sum.y / sum.count, count: sum.count };
}

export async function expectMovement(page) {
  const first = await page.screenshot();
  await until(async () => (await page.screenshot()) !== first, 'the picture to move');
}
