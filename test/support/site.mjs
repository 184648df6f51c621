// For the tests that load whole pages from Node.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { liftDeadlines } from './deadlines.mjs';
import { serveMedia } from './media-server.mjs';
import { sleep, until as untilInNode } from './until.mjs';

/** Serves `handler` on this machine, with the tests' audio under /media/. */
export async function serve(handler) {
  const server = createServer((request, response) =>
    (request.url.startsWith('/media/') ? serveMedia : handler)(request, response),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Waits until `isMet`, run in the page, returns something, and returns that. */
export async function until(page, isMet, ...args) {
  let problem = '';
  // A page that is still loading, or being reloaded by a dev server, throws.
  const ask = () => page.evaluate(isMet, ...args).catch((error) => void (problem = error.message));
  return untilInNode(ask).catch(() => assert.fail(`Gave up waiting for ${isMet} ${problem}`));
}

/** The centre and width of an element, or of a part of it. */
export const locate = (page, selector, partName) =>
  until(
    page,
    (selector, partName) => {
      const element = document.querySelector(selector);
      const { x, y, width, height } = (
        partName ? element.shadowRoot.querySelector(`[part~=${partName}]`) : element
      ).getBoundingClientRect();
      return width && { x: x + width / 2, y: y + height / 2, width };
    },
    selector,
    partName ?? '',
  );

export async function click(page, { x, y }) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.up();
}

export async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move((from.x + to.x) / 2, (from.y + to.y) / 2);
  await page.mouse.move(to.x, to.y);
  await page.mouse.up();
}

/** Drops files or folders from the disk on the page's player or `at` a point, as the system does. Only for a Puppeteer page of Chromium. */
export async function dropPaths(page, files, at) {
  const { x, y } = at ?? (await locate(page, 'record-player', 'platter'));
  const session = await page.createCDPSession();
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', {
      type,
      x,
      y,
      data: { items: [], files, dragOperationsMask: 1 },
    });
}

/** The fenced blocks of one language in a Markdown file. */
export const codeBlocks = (path, language) =>
  [...readFileSync(path, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\\r?\\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, code]) => code,
  );

export const documentedPolicy = () =>
  codeBlocks('docs/installing.md', 'text')[0]
    .replace(/^[\w-]+:/, '')
    .replace(/\s+/g, ' ')
    .trim();

/** A script that keeps a page's errors in `problems`, and its warnings in `warnings`. */
export const WATCH = `window.problems = [];
  window.warnings = [];
  console.warn = function (message) { warnings.push(message); };
  addEventListener('error', function (event) { problems.push(event.message); });
  addEventListener('unhandledrejection', function (event) { problems.push(String(event.reason)); });
  addEventListener('securitypolicyviolation', function (event) { problems.push(event.violatedDirective + ' ' + event.blockedURI); });`;

export const importMapExample = () => `
  <script type="importmap">${codeBlocks('docs/installing.md', 'json')[0]}</script>
  <script type="module">import 'turntable-elements';</script>
  <record-player></record-player>`;

/** The same with no player, for a page that is served from the checkout. */
export const modulesOfCheckout = () =>
  importMapExample()
    .replace('/node_modules/turntable-elements', '')
    .replace('<record-player></record-player>', '');

/** Puts a tagged file on the page's player and starts it with a click. */
export async function playTaggedFile(page) {
  await until(page, () => document.querySelector('record-player').hasUpdated);
  await page.evaluate(liftDeadlines);
  await page.evaluate(
    (base64) => {
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      // Without a GPU, turning the disc smoothly takes most of a core.
      return Object.assign(document.querySelector('record-player'), { loop: true, fps: 2 }).loadRecord(
        new File([bytes], 'dropped.mp3'),
      );
    },
    readFileSync('test/fixtures/id3v23.mp3', 'base64'),
  );
  await click(page, await locate(page, 'record-player', 'start'));
  await until(page, () => document.querySelector('record-player').currentTime > 0.3);
}

/** In the page, before it plays: notes the loudest that the worklet has been under a hand. */
function listenToWorklet() {
  const worklet = (window.worklet = { loudest: 0 });
  const { connect } = AudioNode.prototype;
  AudioWorkletNode.prototype.connect = function (destination) {
    worklet.tap = connect.call(this, new AnalyserNode(this.context, { fftSize: 8192 }));
    return connect.call(this, destination);
  };
  const samples = new Float32Array(8192);
  worklet.level = () => (worklet.tap.getFloatTimeDomainData(samples), Math.max(...samples));
  setInterval(() => worklet.isHeld && (worklet.loudest = Math.max(worklet.loudest, worklet.level())), 50);
}

/** All that needs a lazy file: the page's player reads a file's tags, and its worklet sounds under the mouse. */
export async function expectTagsAndScratch(page) {
  await until(page, () => document.querySelector('record-player').hasUpdated);
  await page.evaluate(listenToWorklet);
  await playTaggedFile(page);
  await until(page, () => document.querySelector('record-player').record.artist === 'Sine & Søn');
  const { x, y, width } = await locate(page, 'record-player', 'record');
  await page.mouse.move(x - width / 3, y);
  await page.mouse.down();
  await until(page, () => {
    const { worklet } = window;
    const isReady =
      document.querySelector('record-player').readyState === 4 && worklet.tap.context.state === 'running';
    return (worklet.isHeld = isReady && worklet.level() === 0);
  });
  // It sounds only while the mouse moves, so that goes on for as long as the page takes to listen.
  let isListening = true;
  const heard = until(page, () => window.worklet.loudest > 0.05).finally(() => (isListening = false));
  heard.catch(() => {});
  for (let stroke = -60; isListening; stroke = -stroke) {
    await page.mouse.move(x - width / 3, y + stroke);
    await sleep(60);
  }
  await heard;
  await page.mouse.up();
  assert.equal(await page.evaluate(() => document.querySelector('record-player').canScratch), true);
}
