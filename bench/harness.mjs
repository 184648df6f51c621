import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import sirv from 'sirv';
import { launchChromium } from '../scripts/browsers/launch.mjs';
import { serve } from '../test/support/site.mjs';

export const ROUNDS = Number(process.env.ROUNDS ?? 3);
const SETTLE_MS = 1200;
/** Long enough that one garbage collection does not double a figure of 1 ms a second. */
const SAMPLE_MS = 4000;

const server = await serve(sirv('.', { dev: true }));
// A page whose requests are watched keeps a copy of every response, which would count as its memory.
export const browser = await launchChromium({ networkEnabled: false });
const system = await browser.target().createCDPSession();

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const processes = async () => (await system.send('SystemInfo.getProcessInfo')).processInfo;

/** Runs `use` on a fresh page. */
export async function withPage(use, inBrowser = browser) {
  const page = await inBrowser.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(`${server.url}/bench/page.html`);
  try {
    return await use(page);
  } finally {
    await page.close();
  }
}

export const call = (page, name, ...args) =>
  page.evaluate((name, args) => window.bench[name](...args), name, args);

export async function startScene(page, scene, count) {
  await page.evaluate((scene, count) => window.bench.SCENES[scene](count), scene, count);
  await sleep(SETTLE_MS);
}

export async function residentMegabytes() {
  const ids = (await processes()).map(({ id }) => id);
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' });
  return kilobytes.split('\n').reduce((sum, line) => sum + Number(line), 0) / 1024;
}

/** Milliseconds a second of main thread and of all processes, and counts a second of styles and layouts. */
export async function measureCpu(page, ms = SAMPLE_MS) {
  // `page.metrics()` is Performance.getMetrics.
  const [before, cpuBefore] = [await page.metrics(), await processes()];
  await sleep(ms);
  const [cpuAfter, after] = [await processes(), await page.metrics()];
  const seconds = after.Timestamp - before.Timestamp;
  const rate = (name) => (after[name] - before[name]) / seconds;
  const cpu = cpuAfter.reduce(
    (sum, { id, cpuTime }) => sum + cpuTime - (cpuBefore.find((earlier) => earlier.id === id)?.cpuTime ?? 0),
    0,
  );
  return {
    main: 1000 * rate('TaskDuration'),
    script: 1000 * rate('ScriptDuration'),
    styles: rate('RecalcStyleCount'),
    layouts: rate('LayoutCount'),
    all: (1000 * cpu) / seconds,
  };
}

export async function checkMoves(page, scene, withinMs = 150) {
  const first = await page.screenshot({ encoding: 'base64' });
  await sleep(withinMs);
  if (first === (await page.screenshot({ encoding: 'base64' }))) throw new Error(`${scene} does not move.`);
}

const sample = (scene, count, moves) =>
  withPage(async (page) => {
    await startScene(page, scene, count);
    const cpu = await measureCpu(page);
    if (moves) await checkMoves(page, scene);
    return cpu;
  });

/** The medians of what `measure` gives for each scene. Rounds are interleaved, so that a slow spell hits all alike. */
export async function compareBy(scenes, measure) {
  const samples = scenes.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, scene] of scenes.entries()) samples[index].push(await measure(scene));
  }
  const medians = (rounds) =>
    Object.fromEntries(
      Object.keys(rounds[0]).map((key) => [key, +median(rounds.map((round) => round[key])).toFixed(1)]),
    );
  const results = Object.fromEntries(scenes.map((scene, index) => [scene, medians(samples[index])]));
  console.table(results);
  return results;
}

export const compare = (scenes, count, moves = true) =>
  compareBy(scenes, (scene) => sample(scene, count, moves));

export function verdict(what, value, sign, target) {
  const met = sign === '<=' ? value <= target : value >= target;
  console.log(`${met ? 'met   ' : 'MISSED'} ${what}: ${+value.toFixed(3)} (target ${sign} ${target})`);
}

export async function finish() {
  await browser.close();
  server.close();
}
