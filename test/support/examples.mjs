// Runs a manual's examples in a browser, against the build.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before } from 'node:test';
import sirv from 'sirv';
import { availableEngines } from '../../scripts/browsers/find.mjs';
import { liftDeadlines } from './deadlines.mjs';
import { serveMedia } from './media-server.mjs';
import { openPage } from './page.mjs';
import { serve, until } from './site.mjs';

const { tags } = JSON.parse(readFileSync('vscode.html-custom-data.json', 'utf8'));
const ATTRIBUTES = Object.fromEntries(
  tags.map(({ name, attributes }) => [name, attributes.map((attribute) => attribute.name)]),
);
export const LIBRARY = '<script src="turntable-elements.min.js"></script>';
const WATCH = `<!doctype html><meta charset="utf-8"><script>
  (${liftDeadlines})();
  window.problems = [];
  console.warn = console.error = (message) => problems.push(message);
  addEventListener('error', (event) => problems.push(event.message ?? event.target.outerHTML), true);
</script>`;

let current;
const checkout = sirv('.', { dev: true });
/** Whatever audio or image an example names is there. */
const server = await serve((request, response) => {
  if (request.url === '/') return response.setHeader('content-type', 'text/html').end(current);
  if (request.url.endsWith('.m3u')) return response.end('one.mp3\ntwo.mp3');
  if (/\.(mp3|opus|wav)$/.test(request.url))
    return serveMedia(Object.assign(request, { url: '/media/tone-1.wav' }), response);
  request.url = request.url
    .replace(/^\/(images\/|photos\/|music\/|(now-playing|prize)\.json)/, '/demo$&')
    .replace('/media-chrome.js', '/site$&')
    .replace(/^\/arm\.gif$/, '/demo/images$&')
    .replace(/^(?!\/demo).*\.(jpg|png|gif)$/, '/demo/images/lake.jpg')
    .replace(/^\/node_modules\/turntable-elements/, '')
    .replace(/^\/[^/]+\.js$/, '/dist$&');
  checkout(request, response);
});

export let page;
before(async () => (page = await openPage((await availableEngines())[0])));
after(() => page.close().then(server.close));

export async function show(markup) {
  current = WATCH + markup;
  await page.goto(`${server.url}/`);
}

/** Every element is drawn, every record has loaded, every attribute is known, and nothing has gone wrong. */
export async function expectExampleToRun(example) {
  await show(/<script src="turntable|importmap/.test(example) ? example : LIBRARY + example);
  await page.evaluate(() => document.querySelector('record-player[preload="none"]')?.load());
  await until(
    page,
    (selector) => {
      const elements = [...document.querySelectorAll(selector)];
      return (
        elements.length &&
        elements.every(
          (element) =>
            element.hasUpdated &&
            element.offsetWidth &&
            element.offsetHeight &&
            (!element.record || element.duration),
        )
      );
    },
    Object.keys(ATTRIBUTES).join(),
  );
  const unknown = await page.evaluate((known) => {
    const isGlobal = (name) =>
      /^(id|class|lang|style|slot|role|tabindex|aria-.*|data-turntable-.*)$/.test(name);
    return [...document.querySelectorAll(Object.keys(known).join())].flatMap((element) =>
      element
        .getAttributeNames()
        .filter((name) => !known[element.localName].includes(name) && !isGlobal(name)),
    );
  }, ATTRIBUTES);
  assert.deepEqual([unknown, await page.evaluate(() => window.problems)], [[], []]);
}
