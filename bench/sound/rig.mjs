// A host that counts what it sends, and a recording of the speakers in each engine.
import { createReadStream, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import sirv from 'sirv';
import { availableEngines, onPath } from '../../scripts/browsers/find.mjs';
import { openPage } from '../../test/support/page.mjs';
import { soundEdges } from '../../test/support/signal.js';
import { serve } from '../../test/support/site.mjs';
import { startRecording, stopRecording } from './recorder.mjs';

/** 50 Mbit/s. With no limit, a request that is cancelled at once has had megabytes. */
const BYTES_PER_MS = 6250;

let sentBytes = 0;

async function sendCounted(request, response) {
  const path = `.${request.url.split('?')[0]}`;
  const { size } = statSync(path);
  const [, from = 0, to = size - 1] = /bytes=(\d+)-(\d+)?/.exec(request.headers.range) ?? [];
  const [start, end] = [Number(from), Math.min(size - 1, Number(to))];
  const query = new URL(request.url, server.url).searchParams;
  if (Date.now() > (query.get('expires') ?? Infinity)) return response.writeHead(403).end();
  response.writeHead(request.headers.range ? 206 : 200, {
    'accept-ranges': 'bytes',
    'access-control-allow-origin': '*',
    ...(query.has('cacheable')
      ? { 'cache-control': 'max-age=3600', etag: '"1"' }
      : { 'cache-control': 'no-store' }),
    'content-length': end - start + 1,
    ...(request.headers.range && { 'content-range': `bytes ${start}-${end}/${size}` }),
  });
  for await (const piece of createReadStream(path, { start, end, highWaterMark: 2 ** 15 })) {
    if (response.destroyed) break;
    sentBytes += piece.length;
    await new Promise((resolve) => response.write(piece, resolve));
    await sleep(piece.length / BYTES_PER_MS);
  }
  response.end();
}

const files = sirv('.', { dev: true });
export const server = await serve(async (request, response) => {
  if (request.url.includes('?slow')) await sleep(300);
  (request.url.includes('?counted') ? sendCounted : files)(request, response);
});

export const urlOf = (path, query = '') => `${server.url}/${path}${query}`;

export async function runScene(page, name, ...args) {
  await page.goto(urlOf('bench/sound/page.html'));
  // A driver waits only so long for one script.
  await page.evaluate((name, args) => void (window.outcome = window.scenes[name](...args)), name, args);
  for (;;) {
    const isOver = await page.evaluate(() =>
      Promise.race([window.outcome.then(() => true), new Promise((resolve) => setTimeout(resolve, 15_000))]),
    );
    if (isOver) return page.evaluate(() => window.outcome);
  }
}

export async function bytesSentFor(page, ...scene) {
  await page.goto('about:blank');
  sentBytes = 0;
  await runScene(page, ...scene);
  return sentBytes;
}

/** What the scene gave, the left channel, the right, and the milliseconds at which the page beeped. */
export async function record(page, name, ...args) {
  await page.goto('about:blank');
  await startRecording();
  const scene = runScene(page, name, ...args);
  const uncover = args.at(-1)?.mustBeHidden ? await sleep(1200).then(page.hide) : undefined;
  const outcome = await scene;
  await uncover?.();
  await sleep(300);
  const both = new Float32Array(Uint8Array.from(await stopRecording()).buffer);
  const [music, right] = [0, 1].map((side) => both.filter((_, index) => index % 2 === side));
  // A dropout can cut a beep in two.
  return { outcome, music, right, beeps: soundEdges(right, 200).starts };
}

export const inEachEngine = (measure) => async () => {
  if (!onPath('ffmpeg') || !onPath('parec')) return console.log('Skipped: it needs ffmpeg and PulseAudio.');
  for (const engine of await availableEngines()) {
    console.log(`\n${engine}`);
    const page = await openPage(engine);
    await measure(page).finally(() => page.close());
  }
};
