// A 360° view from a slow host, beside two other viewers.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { onPath } from '../scripts/browsers/find.mjs';
import { serve, until } from '../test/support/site.mjs';
import { checkMoves, compareBy, measureCpu, residentMegabytes, verdict, withPage } from './harness.mjs';

const SLOW = { offline: false, latency: 200, downloadThroughput: 10e6 / 8, uploadThroughput: -1 };
const COUNT = 36;
/** All turn at 6 rpm. */
const TURN_MS = 10_000;
/** A turn is usable once the photos that have come are at most this many apart. */
const USABLE_GAP = 5;

const ours = (src, child = '') => `<script src="/dist/turntable.js"></script>
  <spin-photos src="${src}" alt="A radio" interactive style="display: block; width: 500px">${child}</spin-photos>`;
const BOX = '<div id="box" style="width: 500px"></div>';

const PAGES = {
  empty: '<p>',
  ours: ours('/36/{1..36}.jpg'),
  'ours, with an <img>': ours('/36/{1..36}.jpg', '<img src="/36/1.jpg" width="500" height="500">'),
  cloudimage: `<script src="/node_modules/js-cloudimage-360-view/dist/js-cloudimage-360-view.min.js"></script>${BOX}
    <script>
      takesDragsAt = Infinity;
      CI360.init(box, { folder: '/36/', filenameX: '{index}.jpg', amountX: ${COUNT}, aspectRatio: '1/1',
        autoplay: true, speed: ${TURN_MS / COUNT}, onLoad: () => (takesDragsAt = performance.now()) });
    </script>`,
  'threesixty.js': `<script src="/node_modules/@mladenilic/threesixty.js/dist/threesixty.js"></script>${BOX}
    <script>
      box.style.backgroundSize = 'contain';
      const image = Array.from({ length: ${COUNT} }, (_, index) => '/36/' + (index + 1) + '.jpg');
      new ThreeSixty(box, { image, width: 500, height: 500, speed: ${TURN_MS / COUNT} }).play();
    </script>`,
  large: ours('/72/{1..72}.jpg'),
};

/** The manual's radio as square JPEGs, with a camera's grain. */
function makePhotos(folder, count, side) {
  const filters = `[1]scale=${side}:-1,fps=${count}[radio];[0][radio]overlay=0:(H-h)/2,noise=alls=4:allf=t`;
  mkdirSync(join(folder, `${count}`));
  execFileSync('ffmpeg', [
    ...`-v error -f lavfi -i color=white:s=${side}x${side}:r=${count} -framerate 36`.split(' '),
    ...`-i demo/photos/radio-%02d.webp -filter_complex ${filters} -frames:v ${count} -q:v 3`.split(' '),
    join(folder, `${count}/%d.jpg`),
  ]);
}

const serveFrom = (folder) =>
  serve((request, response) => {
    const [url] = request.url.split('?');
    const page = PAGES[decodeURIComponent(url.slice(1))];
    response.setHeader('cache-control', 'max-age=3600');
    if (page)
      response.setHeader('content-type', 'text/html').end(`<!doctype html><body style="margin: 0">${page}`);
    else if (url.endsWith('.jpg')) response.end(readFileSync(join(folder, url)));
    else if (!url.includes('.js')) response.writeHead(404).end();
    else response.setHeader('content-encoding', 'gzip').end(gzipSync(readFileSync(`.${url}`)));
  });

/** Whether a screenshot of a quarter of the size has the radio's red in a row below its middle. */
function showsPhoto(base64) {
  const { data, width } = PNG.sync.read(Buffer.from(base64, 'base64'));
  const row = data.subarray(4 * 90 * width, 4 * (90 * width + 125));
  return row.some((red, index) => index % 4 === 0 && red - row[index + 1] > 80);
}

/** In the page: when the photos that had come first left no gap wider than `gap`. */
function findUsableTime(count, gap) {
  const come = new Set();
  const photos = performance.getEntriesByType('resource').filter(({ name }) => name.includes('.jpg'));
  for (const { name, responseEnd } of photos.sort((a, b) => a.responseEnd - b.responseEnd)) {
    come.add(/(\d+)\.jpg/.exec(name)[1] % count);
    const isBridged = (from) =>
      Array.from({ length: gap }, (_, ahead) => (from + ahead + 1) % count).some((each) => come.has(each));
    const time = Math.max(responseEnd, window.takesDragsAt ?? 0);
    if ([...come].every(isBridged)) return time < Infinity && time;
  }
}

const timeLoading = (url) =>
  withPage(async (page) => {
    const session = await page.createCDPSession();
    const frames = [];
    await session.send('Network.enable');
    await session.send('Network.clearBrowserCache');
    await session.send('Network.emulateNetworkConditions', SLOW);
    session.on('Page.screencastFrame', (frame) => {
      frames.push(frame);
      session.send('Page.screencastFrameAck', { sessionId: frame.sessionId }).catch(() => {});
    });
    await session.send('Page.startScreencast', { maxWidth: 320, format: 'png' });
    await page.goto(url, { waitUntil: 'domcontentloaded' });
    await sleep(3000);
    const usable = await until(page, findUsableTime, COUNT, USABLE_GAP);
    const start = await page.evaluate(() => performance.timeOrigin);
    const first = frames.find(({ data }) => showsPhoto(data));
    return { first: 1000 * first.metadata.timestamp - start, usable };
  });

/** Its second turn, by when all the photos have been shown once. */
const measureTurning = (url) =>
  withPage(async (page) => {
    await page.goto(new URL('empty', url));
    await sleep(2000);
    const before = await residentMegabytes();
    await page.goto(url);
    await sleep(1.5 * TURN_MS);
    const { main, all } = await measureCpu(page, TURN_MS);
    const megabytes = (await residentMegabytes()) - before;
    await checkMoves(page, url, 600);
    return { main, all, megabytes };
  });

export async function photos() {
  if (!onPath('ffmpeg')) return console.log('Skipped: it needs ffmpeg.');
  const folder = mkdtempSync(join(tmpdir(), 'turntable-photos-'));
  makePhotos(folder, COUNT, 1200);
  makePhotos(folder, 72, 2000);
  const server = await serveFrom(folder);
  const urlOf = (name) => `${server.url}/${encodeURIComponent(name)}`;
  try {
    const peers = ['cloudimage', 'threesixty.js'];
    const loading = await compareBy(['ours', 'ours, with an <img>', ...peers], (name) =>
      timeLoading(urlOf(name)),
    );
    const turning = await compareBy(['ours', ...peers, 'large'], (name) => measureTurning(urlOf(name)));
    for (const results of [loading, turning])
      for (const [figure, value] of Object.entries(results.ours))
        for (const peer of peers) verdict(`${figure} / ${peer}`, value / results[peer][figure], '<=', 1);
    verdict('MB added by 72 photos of 2,000 px', turning.large.megabytes, '<=', 200);
  } finally {
    server.close();
    rmSync(folder, { recursive: true });
  }
}
