// Audio for the tests, under /media/: made on request, from test/fixtures, or served badly on purpose.
import { existsSync, readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { wav } from '../../scripts/music/wav.mjs';
import { makeNoise } from './noise.mjs';

const SAMPLE_RATE = 16_000;
const TYPES = {
  '.wav': 'audio/wav',
  '.mp3': 'audio/mpeg',
  '.png': 'image/png',
  '.m3u8': 'application/vnd.apple.mpegurl',
};
const tones = new Map();
let noise;
/** For each `key`, a signal that aborts when its connection is cut. */
const lines = new Map();
const lineOf = (key) => lines.get(key) ?? lines.set(key, new AbortController()).get(key);
const whenCut = (cut, act) => (cut.aborted ? act() : cut.addEventListener('abort', act));

function tone(seconds) {
  const sample = (_, index) => 0.5 * Math.sin((2 * Math.PI * 440 * index) / SAMPLE_RATE);
  if (!tones.has(seconds))
    tones.set(seconds, wav(Float32Array.from({ length: seconds * SAMPLE_RATE }, sample), SAMPLE_RATE));
  return tones.get(seconds);
}

function send(request, response, file) {
  const [, from = 0, to] = /bytes=(\d+)-(\d+)?/.exec(request.headers.range) ?? [];
  const { searchParams } = new URL(request.url, 'http://test');
  const cap = Number((request.headers.range && searchParams.get('cap')) ?? Infinity);
  const start = Number(from);
  const end = Math.min(file.length - 1, Number(to ?? Infinity), start + cap - 1);
  response.writeHead(request.headers.range ? 206 : 200, {
    ...(!request.url.includes('noranges') && { 'accept-ranges': 'bytes' }),
    'content-length': Math.max(0, end - start + 1),
    ...(request.headers.range &&
      !searchParams.has('unstated') && { 'content-range': `bytes ${start}-${end}/${file.length}` }),
  });
  response.end(file.subarray(start, end + 1));
}

/** Two seconds of MP3 that can be repeated. */
function mp3Frames() {
  const file = readFileSync('test/fixtures/untagged.mp3');
  // Past the first frame, whose header would give a length.
  return file.subarray(file.indexOf(Buffer.of(0xff, 0xf3), file.indexOf('Info')));
}

/**
 * No length and no end, like a radio station. It stops by itself after a minute. It starts with about what Icecast does:
 * Firefox may stop reading once it is a minute ahead, and its length then stops growing.
 */
function sendLive(response) {
  const frames = mp3Frames();
  // As at a station, each listener comes in at another frame.
  joinsAt = Math.max(0, frames.indexOf(frames.subarray(0, 2), joinsAt + 1));
  response.write(Buffer.concat(Array(20).fill(frames)).subarray(joinsAt));
  const timer = setInterval(() => response.write(frames), 500).unref();
  setTimeout(() => response.end(), 60_000).unref();
  response.on('close', () => clearInterval(timer));
}

let joinsAt = 0;

/** For each `log` key, the URLs that were asked for. */
const logs = new Map();

/** How many requests each URL has had. */
const counts = new Map();
const countOf = (url) => counts.set(url, (counts.get(url) ?? 0) + 1).get(url);

/** Files that tests have put under /media/shelf/, by their paths. */
const shelf = new Map();

/**
 * The query says what kind of host it is: one with a `delay` in ms, with `noranges`, with URLs `signed` for GET alone,
 * that wants a cookie from `members`, or with `lazycors`, which is cacheable and sends CORS headers only to an `Origin`.
 * A range may have a `cap` on its length, and be `unstated`, as another origin's `Content-Range` is to a page.
 * A file that is `held` is sent once the line of that key is cut. One that is `busy` answers its first request with that status.
 */
export function serveMedia(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://test');
  const key = searchParams.get('log');
  response.statusCode = 200;
  if (pathname.endsWith('/log')) return response.writeHead(200).end(JSON.stringify(logs.get(key) ?? []));
  if (request.method === 'PUT')
    return void buffer(request).then(
      (bytes) => shelf.set(decodeURIComponent(pathname), bytes) && response.end(),
    );
  if (key) logs.set(key, [...(logs.get(key) ?? []), request.url]);
  const { origin, cookie = '' } = request.headers;
  response.setHeader('cache-control', searchParams.has('lazycors') ? 'max-age=3600' : 'no-store');
  if (origin && (searchParams.has('lazycors') || searchParams.has('members'))) {
    response.setHeader('access-control-allow-origin', origin);
    response.setHeader('access-control-allow-credentials', 'true');
    response.setHeader('access-control-allow-headers', 'range');
    if (request.method === 'OPTIONS') return response.writeHead(204).end();
  }
  const isStranger = searchParams.has('members') && !cookie.includes('member=yes');
  if (isStranger || (searchParams.has('signed') && request.method !== 'GET'))
    return response.writeHead(403).end();
  if (searchParams.has('cors')) response.setHeader('access-control-allow-origin', '*');
  if (searchParams.has('busy') && countOf(request.url) === 1)
    return response.writeHead(Number(searchParams.get('busy'))).end();
  if (searchParams.has('noranges')) delete request.headers.range;
  if (searchParams.has('delay'))
    setTimeout(() => serveFile(request, response), Number(searchParams.get('delay')));
  else if (searchParams.has('held'))
    whenCut(lineOf(searchParams.get('held')).signal, () => serveFile(request, response));
  else serveFile(request, response);
}

function serveFile(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://test');
  const name = basename(pathname);
  const seconds = /^tone-([\d.]+)\.wav$/.exec(name)?.[1];
  response.setHeader('content-type', TYPES[extname(name)] ?? 'application/octet-stream');
  if (pathname.startsWith('/media/shelf/')) {
    const file = shelf.get(decodeURIComponent(pathname));
    return file ? send(request, response, file) : response.writeHead(404).end();
  }
  if (name === 'cut') return response.end(lineOf(searchParams.get('key')).abort());
  if (seconds) return send(request, response, tone(Number(seconds)));
  const [, from, to] =
    /^noise-([\d.]+)-([\d.]+)\.wav$/.exec(name)?.map((time) => Math.round(48_000 * time)) ?? [];
  if (to) return send(request, response, wav((noise ??= makeNoise(6 * 48_000)).subarray(from, to), 48_000));
  if (name === 'long.mp3') return send(request, response, Buffer.concat(Array(1500).fill(mp3Frames())));
  if (name === 'lengthless.mp3')
    return void response.write(Buffer.concat(Array(60).fill(mp3Frames())), () => response.end());
  if (name === 'live.mp3') return sendLive(response);
  if (name === 'empty.mp3') return response.setHeader('content-length', 0).end();
  if (name === 'page.mp3') return send(request, response, Buffer.from('<html>Please sign in</html>'));
  if (name === 'text.mp3') return response.end('This is not audio.');
  if (existsSync(`test/fixtures/${name}`))
    return send(request, response, readFileSync(`test/fixtures/${name}`));
  response.writeHead(name === 'private.mp3' ? 403 : 404).end();
}

export function mediaMiddleware(context, next) {
  if (!context.path.startsWith('/media/')) return next();
  context.respond = false;
  serveMedia(context.req, context.res);
}
