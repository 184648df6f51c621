// Silences and delays at the speakers, in each engine. The music is on the left, and a beep from the page on the right.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import sirv from 'sirv';
import { availableEngines, onPath } from '../scripts/browsers/find.mjs';
import { openPage } from '../test/support/page.mjs';
import { startRecording, stopRecording } from '../test/support/recorder.mjs';
import {
  between,
  biggestStep,
  cycleFrequencies,
  longestSilenceMs,
  loudness,
  peak,
  soundEdges,
} from '../test/support/signal.js';
import { serve } from '../test/support/site.mjs';
import { median, verdict } from './harness.mjs';
import { biggestJumpMs, SWEEP } from './sweep.mjs';

const FOLDER = '.cache/holes';
const FORMATS = ['flac', 'mp3', 'm4a', 'opus'];
const LEVEL = 0.5;

/** A 2 kHz tone and a sweep, each cut into three files of 3 s, and whole for the hand. */
function makeFiles() {
  const source = (wave) => (seconds) => `-f lavfi -i aevalsrc=${LEVEL}*${wave}|0:s=48000:d=${seconds}`;
  const [tone, sweep] = ['sin(2*PI*2000*t)', SWEEP].map(source);
  const ffmpeg = (words) => execFileSync('ffmpeg', `-v error -y ${words}`.split(' '));
  mkdirSync(FOLDER, { recursive: true });
  for (const part of [0, 1, 2]) {
    const cut = `-ss ${3 * part} -t 3 ${FOLDER}/${part}`;
    for (const format of FORMATS) ffmpeg(`${tone(9)} ${cut}.${format}`);
    ffmpeg(`${sweep(9)} ${cut}.sweep.flac`);
  }
  ffmpeg(`${tone(120)} ${FOLDER}/long.flac`);
  ffmpeg(`${sweep(20)} ${FOLDER}/long.sweep.flac`);
}

const files = sirv('.', { dev: true });
const server = await serve((request, response) =>
  setTimeout(() => files(request, response), request.url.includes('?slow') ? 300 : 0),
);

/** The left channel, the right, and what the scene answers. */
async function record(page, name, ...args) {
  await page.goto(`${server.url}/bench/holes.html`);
  await startRecording({ channels: 2 });
  const scene = page.evaluate((name, args) => window.scenes[name](...args), name, args);
  const uncover = name === 'hiddenAlbum' ? await sleep(800).then(page.hide) : undefined;
  const answer = await scene;
  await uncover?.();
  await sleep(200);
  const both = new Float32Array(Uint8Array.from(await stopRecording()).buffer);
  return [...[0, 1].map((side) => both.filter((_, index) => index % 2 === side)), answer];
}

const urlsOf = (format, { host = server.url, query = '' } = {}) =>
  [0, 1, 2].map((part) => `${host}/${FOLDER}/${part}.${format}${query}`);

/** What a scene plays after the motor's start. */
async function recordAtSpeed(page, scene) {
  const [music] = await record(page, ...scene);
  const { starts, stops } = soundEdges(music);
  return between(music, starts[0] + 1500, stops.at(-1) - 200);
}

async function measureJoins(page) {
  const noCors = server.url.replace('127.0.0.1', 'localhost');
  const cases = {
    'one host': (format) => ['album', urlsOf(format)],
    'loop, one file': (format) => ['loop', urlsOf(format).slice(0, 1)],
    'loop, two files': (format) => ['loop', urlsOf(format).slice(0, 2)],
    ...(page.hide && { 'hidden tab': (format) => ['hiddenAlbum', urlsOf(format)] }),
    'no CORS': (format) => ['album', urlsOf(format, { host: noCors })],
    '300 ms': (format) => ['album', urlsOf(format, { query: '?slow' })],
    'Gapless-5': (format) => ['gapless5', urlsOf(format)],
  };
  const [results, peaks, dips, jumps] = [{}, {}, {}, {}];
  for (const [name, sceneFor] of Object.entries(cases).filter(([name]) =>
    name.match(process.env.CASES ?? ''),
  )) {
    results[name] = {};
    peaks[name] = {};
    dips[name] = {};
    for (const format of FORMATS) {
      const middle = await recordAtSpeed(page, sceneFor(format));
      results[name][format] = +longestSilenceMs(middle).toFixed(1);
      peaks[name][format] = +(peak(middle) / LEVEL).toFixed(2);
      dips[name][format] = +(Math.min(...loudness(middle, 20)) / LEVEL).toFixed(2);
    }
    if (!name.startsWith('loop'))
      jumps[name] = +biggestJumpMs(await recordAtSpeed(page, sceneFor('sweep.flac'))).toFixed(1);
  }
  console.log('The longest silence, in ms');
  console.table(results);
  console.log("The peak over the tone's own, which an overlap raises");
  console.table(peaks);
  console.log('The same for the quietest 20 ms, which a fade out of step lowers');
  console.table(dips);
  console.log('The biggest jump in a sweep, in ms');
  console.table(jumps);
  for (const [name, result] of Object.entries(results).filter(([name]) => name !== 'Gapless-5'))
    verdict(
      `ms of silence, ${name}`,
      Math.max(...FORMATS.map((format) => result[format])),
      '<=',
      /CORS|ms/.test(name) ? 40 : 10,
    );
}

/** A dropout can cut a beep in two. */
const startsOf = (beeps) => soundEdges(beeps, 200).starts;

/** For each beep, the milliseconds to the nearest of `edges`. */
const delays = (edges, beeps) =>
  beeps.map((beep) => edges.map((edge) => edge - beep).sort((a, b) => Math.abs(a) - Math.abs(b))[0]);

async function measureHand(page) {
  const url = `/${FOLDER}/long.flac`;
  const [music, beeps] = await record(page, 'holds', url);
  const { starts, stops } = soundEdges(music);
  const marks = startsOf(beeps);
  const [landings, lifts] = [0, 1].map((kind) => marks.filter((_, index) => index % 2 === kind));
  verdict('ms from a hand landing until the music stops', median(delays(stops, landings)), '<=', 50);
  verdict('ms from letting go until the music is back', median(delays(starts, lifts)), '<=', 50);
  const afterLift = (ms) => between(music, ms + 100, ms + 1700);
  console.log(
    `       Longest silence after that: ${Math.max(...lifts.map((ms) => longestSilenceMs(afterLift(ms)))).toFixed(1)} ms.`,
  );
  console.log(
    `       The biggest step between two samples is ${(biggestStep(music) / LEVEL).toFixed(2)} of the peak; the tone's own is 0.26.`,
  );

  const [sweep, sweepBeeps] = await record(page, 'holds', `/${FOLDER}/long.sweep.flac`);
  const jumps = startsOf(sweepBeeps)
    .filter((_, index) => index % 2 === 1)
    .map((ms) => biggestJumpMs(between(sweep, ms + 100, ms + 1850)));
  console.log(`       As the media element takes over, a sweep jumps by ${median(jumps).toFixed(1)} ms.`);

  const [bare] = await record(page, 'bareTone', url);
  console.log(
    `       A bare oscillator's longest silence meanwhile: ${longestSilenceMs(bare).toFixed(1)} ms.`,
  );

  // The hand goes at half speed, and at each beep changes to full speed or back.
  const [scratch, changes, eventRate] = await record(page, 'strokes', url);
  const hertzAt = (ms, length) => cycleFrequencies(between(scratch, ms, ms + length));
  const speedUps = startsOf(changes).filter((_, index) => index % 2 === 0);
  // Cycles that were not played, against a sound with no lag, are the distance that it has fallen behind.
  const lags = speedUps.map((ms) => (2 * 300 - (hertzAt(ms, 300).length + 1)) / (2 - 1));
  verdict('ms that the sound is behind the hand', median(lags), '<=', 25);
  const steady = speedUps.flatMap((ms) => hertzAt(ms + 200, 250));
  const flutter = Math.sqrt(steady.reduce((sum, hertz) => sum + (hertz / 2000 - 1) ** 2, 0) / steady.length);
  console.log(
    `       At ${eventRate.toFixed(0)} events a second its pitch wavers by ${(100 * flutter).toFixed(1)}% (RMS).`,
  );
}

async function inEachEngine(measure) {
  if (!onPath('ffmpeg') || !onPath('parec')) return console.log('Skipped: it needs ffmpeg and PulseAudio.');
  if (!existsSync(`${FOLDER}/long.sweep.flac`)) makeFiles();
  for (const engine of await availableEngines()) {
    console.log(`\n${engine}`);
    const page = await openPage(engine);
    await measure(page).finally(() => page.close());
  }
}

export const joins = () => inEachEngine(measureJoins);
export const hand = () => inEachEngine(measureHand);
export const closeHoles = () => server.close();
