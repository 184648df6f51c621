// Redraws docs/images from the built site: the screenshots that the manual names, and the README's two images, one of which needs ffmpeg.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { launchChromium } from './browsers/launch.mjs';
import { readManual, readmeSnippet } from './site/manual.mjs';

const PAPER = '#f7f3ec';
const FPS = 30;
/** Two turns at 45 rpm, so that the animation loops. */
const FRAMES = 80;
const PRESSINGS = `
  <spin-record vinyl="marble" label="Low Tide" style="margin-left: 24px; --record-color: #14667a"></spin-record>
  <spin-record vinyl="splatter" cover="images/sunday-drive.svg" style="margin-left: 24px; --record-color: #f4efe4; --record-second-color: #d6331f"></spin-record>`;

const server = createServer(sirv('site', { dev: true }));
await once(server.listen(0, '127.0.0.1'), 'listening');
const browser = await launchChromium();
const page = await browser.newPage();
// So that labels stay upright.
await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);

async function openExample(name, width) {
  await page.setViewport({ width, height: 100 });
  await page.goto(`http://127.0.0.1:${server.address().port}/examples/${name}.html`);
  await page.addStyleTag({ content: `html { background: ${PAPER} }` });
}

async function drawScreenshot(name) {
  await openExample(name, 520);
  await page.waitForNetworkIdle({ concurrency: 1 });
  await page.screenshot({ path: `docs/images/${name}.webp`, fullPage: true, quality: 95 });
}

/** The README's second block. */
async function drawFamily() {
  await openExample('spin-record', 1180);
  const [, [, family]] = readFileSync('README.md', 'utf8').matchAll(/```html\n([^]*?)```/g);
  const style = `<style>body { display: flex; align-items: center; gap: 24px } body > * { width: 220px } record-player { width: 340px }</style>`;
  await page.evaluate((html) => void (document.body.innerHTML = html), style + family);
  await page.waitForNetworkIdle({ concurrency: 1 });
  await page.screenshot({ path: 'docs/images/family.webp', fullPage: true, quality: 95 });
}

/** In the page: puts everything where it is at `share` of the loop. */
function pose(share) {
  for (const record of document.querySelectorAll('spin-record')) {
    Object.assign(record, { paused: true, angle: 720 * share });
  }
  const arm = document.querySelector('pivot-arm');
  Object.assign(arm, { rpm: 0, angle: 20 - 16 * Math.cos(2 * Math.PI * share) });
  return arm.updateComplete;
}

async function drawAnimation() {
  await openExample('spin-record', 780);
  await page.evaluate((html) => void (document.body.innerHTML = html), readmeSnippet() + PRESSINGS);
  await page.waitForNetworkIdle();
  const frames = [];
  for (let frame = 0; frame < FRAMES; frame++) {
    await page.evaluate(pose, frame / FRAMES);
    frames.push(await page.screenshot({ fullPage: true }));
  }
  const options = `-y -v error -framerate ${FPS} -i - -c:v libwebp_anim -quality 70 -loop 0`;
  execFileSync('ffmpeg', [...options.split(' '), 'docs/images/turning.webp'], {
    input: Buffer.concat(frames),
  });
}

mkdirSync('docs/images', { recursive: true });
for (const { text } of readManual()) {
  for (const [, name] of text.matchAll(/\]\(images\/(.+)\.webp\)/g)) await drawScreenshot(name);
}
await drawFamily();
await drawAnimation();
await browser.close();
server.close();
