// `npm run bench`, or `npm run bench -- spin player` for some of it. bench/README.md has the methods.
import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { browser, call, compare, finish, median, ROUNDS, startScene, verdict, withPage } from './harness.mjs';
import { sizes } from './sizes.mjs';
import { albums } from './albums.mjs';
import { fidelity } from './sound/fidelity.mjs';
import { gapless, gaps } from './sound/gapless.mjs';
import { hand } from './sound/hand.mjs';
import { bytes, hosts, hour, reading, start } from './sound/loading.mjs';
import { keys } from './sound/media-keys.mjs';
import { memory } from './sound/memory.mjs';
import { server as soundHost } from './sound/rig.mjs';
import { speakers } from './sound/speakers.mjs';
import { dials, filmKnobs, needles } from './live.mjs';
import { photos } from './photos.mjs';
import { slowHost } from './slow-host.mjs';
import { pageWeight } from './weight.mjs';

function medians(times) {
  const results = Object.fromEntries(
    Object.entries(times).map(([name, values]) => [name, +median(values).toFixed(2)]),
  );
  console.log('Median ms:', results);
  return results;
}

const checkWhileBlocked = (scene, count) =>
  withPage(async (page) => {
    await startScene(page, scene, count);
    const session = await page.createCDPSession();
    const frames = [];
    session.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
      frames.push({ data, time: 1000 * metadata.timestamp });
      session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
    });
    await session.send('Page.startScreencast', { maxWidth: 640 });
    await sleep(500);
    const end = await page.evaluate(() => {
      const end = Date.now() + 1000;
      while (Date.now() < end);
      return end;
    });
    await sleep(200);
    const during = frames.filter(({ time }) => time > end - 950 && time < end - 50);
    verdict(
      'different frames while the main thread is blocked for 1 s',
      new Set(during.map(({ data }) => data)).size,
      '>=',
      10,
    );
  });

const BENCHMARKS = {
  async spin() {
    for (const count of [1, 24, 100]) {
      console.log(`${count} turning:`);
      const {
        ours,
        CSS,
        GSAP,
        'ours, fps 15': stepped,
      } = await compare(['ours', 'ours, fps 15', 'ours, frames', 'CSS', 'Motion', 'anime.js', 'GSAP'], count);
      // The least that work on every frame would show as is the frame rate.
      verdict('styles and layouts a second', ours.styles + ours.layouts, '<=', 2);
      verdict('script, ms a second', ours.script, '<=', 0);
      if (count > 1) verdict('main thread / GSAP', ours.main / GSAP.main, '<=', 0.05);
      if (count !== 24) continue;
      verdict('all processes / CSS', ours.all / CSS.all, '<=', 0.75);
      verdict('all processes at fps 15 / CSS', stepped.all / CSS.all, '<=', 0.35);
    }
  },

  async idle() {
    const { empty, ...scenes } = await compare(['empty', 'off screen', 'paused'], 1000, false);
    for (const [name, { all }] of Object.entries(scenes))
      verdict(`1,000 ${name}, ms a second over an empty page`, all - empty.all, '<=', 10);
  },

  blocked: () => checkWhileBlocked('ours', 1),

  async wheel() {
    const [ours, theirs] = Object.values(await compare(['wheel', 'the spin-wheel package'], 14));
    verdict('14 wedges, main thread / spin-wheel', ours.main / theirs.main, '<=', 0.05);
    verdict('all processes / spin-wheel', ours.all / theirs.all, '<=', 0.6);
    await checkWhileBlocked('wheel', 14);
  },

  create: () =>
    withPage(async (page) => {
      const times = { lit: [], thousand: [], whole: [], tenThousand: [] };
      for (let round = -1; round < 2 * ROUNDS - 1; round++) {
        for (const [name, tag, count] of [
          ['lit', 'one-div', 1000],
          ['thousand', 'spin-record', 1000],
          ['whole', 'spin-record', 1000],
          ['tenThousand', 'spin-record', 10_000],
        ]) {
          await (await page.createCDPSession()).send('HeapProfiler.collectGarbage');
          const elapsed = await call(page, 'create', tag, count, name === 'whole');
          if (round >= 0) times[name].push(elapsed);
        }
      }
      const { lit, thousand, whole, tenThousand } = medians(times);
      verdict('1,000 records / 1,000 one-div Lit elements', thousand / lit, '<=', 3);
      console.log(
        `       With the artwork of those out of view, as for printing: ${(whole / lit).toFixed(1)}.`,
      );
      verdict('10,000 records / 1,000', tenThousand / thousand, '<=', 12);
    }),

  needles,

  dials,

  photos,

  film: filmKnobs,

  async player() {
    const players = ['player', 'player, 150 s', 'player, 150 s, worklet', 'player, 30 s'];
    const results = await compare([...players, 'audio', 'Plyr', 'APlayer'], 1, false);
    for (const name of players)
      verdict(`${name}: main thread / <audio controls>`, results[name].main / results.audio.main, '<=', 1);
  },

  async patterns() {
    await withPage(async (page) => {
      await startScene(page, 'patterned', 3);
      const pictures = [];
      for (const record of await page.$$('spin-record'))
        pictures.push(
          `data:image/png;base64,${await record.screenshot({ encoding: 'base64', omitBackground: true })}`,
        );
      await page.evaluate((pictures) => void (localStorage.pictures = JSON.stringify(pictures)), pictures);
    });
    const [patterned, image, plain, css] = Object.values(
      await compare(['patterned', 'CSS on an image', 'ours', 'CSS'], 24),
    );
    verdict('24 plain records, all processes / CSS', plain.all / css.all, '<=', 0.6);
    verdict('24 patterned records, all processes / CSS on an image', patterned.all / image.all, '<=', 1);
  },

  async deck() {
    const scenes = [
      'player, 150 s',
      'player, 150 s, pitch 2',
      'record and audio',
      'player, 150 s, no strobe',
    ];
    const [player, drifting, parts] = Object.values(await compare(scenes, 1, false));
    verdict('at pitch 2, all processes / pitch 0', drifting.all / player.all, '<=', 1.5);
    verdict('a player, all processes / a record and a bare <audio>', player.all / parts.all, '<=', 1.15);
  },

  leaks: () =>
    withPage(async (page) => {
      const session = await page.createCDPSession();
      async function after(cycles) {
        await call(page, 'addAndRemove', cycles);
        for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
        return page.metrics();
      }
      const [start, end] = [await after(2000), await after(10_000)];
      verdict('nodes left by 10,000 cycles', end.Nodes - start.Nodes, '<=', 0);
      verdict('listeners left', end.JSEventListeners - start.JSEventListeners, '<=', 0);
      // Compiled code comes and goes; a leaked object would be at least 16 bytes for each cycle.
      verdict(
        'heap bytes left for each cycle',
        (end.JSHeapUsedSize - start.JSHeapUsedSize) / 10_000,
        '<=',
        15,
      );
    }),

  maths: () =>
    withPage(async (page) => {
      const points = medians(await call(page, 'racePoints'));
      verdict('applyAll, times as fast as gl-matrix', points.theirs / points.ours, '>=', 2);
      for (const [factor, reuse] of [
        [2, false],
        [8, false],
        [2, true],
        [8, true],
      ]) {
        const { ours, bytes: byBytes, copy } = medians(await call(page, 'raceZoom', factor, reuse));
        verdict(
          `zoomPixels by ${factor} into a ${reuse ? 'reused' : 'new'} buffer, times as fast as by bytes`,
          byBytes / ours,
          '>=',
          5,
        );
        console.log(`       It takes ${(ours / copy).toFixed(2)} times as long as a copy of its output.`);
      }
    }),

  async drawing() {
    verdict(
      'longest block while a frame stack rebuilds, ms',
      await withPage((page) => call(page, 'longestRebuildBlock')),
      '<=',
      50,
    );
    verdict(
      'frames a second panning 4096 px at zoom 64',
      await withPage((page) => call(page, 'panRate')),
      '>=',
      55,
    );
  },

  weight: pageWeight,

  host: slowHost,

  albums,

  gapless,
  gaps,
  fidelity,
  hand,
  speakers,
  start,
  hour,
  bytes,
  hosts,
  reading,
  memory,
  keys,

  sizes,
};

console.log(
  `${await browser.version()} on ${cpus().length} x ${cpus()[0].model}; medians of ${ROUNDS} rounds`,
);
try {
  for (const name of process.argv[2] ? process.argv.slice(2) : Object.keys(BENCHMARKS)) {
    if (!BENCHMARKS[name])
      throw new Error(`There is no benchmark "${name}". Use ${Object.keys(BENCHMARKS).join(', ')}.`);
    console.log(`\n## ${name}`);
    await BENCHMARKS[name]();
  }
} finally {
  soundHost.close();
  await finish();
}
