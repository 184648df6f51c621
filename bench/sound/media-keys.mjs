// The system's media keys, pressed from outside the browser on a message bus of our own.
import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { availableEngines, onPath } from '../../scripts/browsers/find.mjs';
import { startDisplay, startMessageBus } from '../../scripts/browsers/services.mjs';
import { openPage } from '../../test/support/page.mjs';
import { verdict } from '../harness.mjs';
import { toneFile } from './files.mjs';
import { runScene, urlOf } from './rig.mjs';

/** What `playerctl` is told, and how the player should then be. */
const STEPS = [
  ['pause', ({ paused }) => paused],
  ['play', ({ paused }) => !paused],
  ['next', ({ paused, track }) => !paused && track === 1],
  ['position 40', ({ currentTime }) => currentTime >= 40],
  ['play-pause', ({ paused }) => paused],
  ['play-pause', ({ paused }) => !paused],
];

async function playerctl(env, words) {
  const { stdout } = await promisify(execFile)('playerctl', words.split(' '), { env }).catch(
    (error) => error,
  );
  return stdout.trim();
}

async function pressKeys(page, env, engine, steps) {
  const urls = [1, 2].map((track) => urlOf(toneFile(2000, 60), `?${track}`));
  const failed = [];
  await runScene(page, 'begin', urls, `engine="${engine}"`);
  await sleep(3000);
  for (const [words, isRight] of steps) {
    await playerctl(env, words);
    await sleep(2000);
    const state = await page.evaluate(() => {
      const { paused, track, currentTime, activeEngine } = document.querySelector('record-player');
      return { paused, track, currentTime, activeEngine };
    });
    if (!isRight(state) || state.activeEngine !== engine) failed.push(words);
  }
  const shown = await playerctl(
    env,
    'metadata --format {{title}},{{duration(position)}}/{{duration(mpris:length)}}',
  );
  verdict(
    `keys that fail on ${engine} (${failed.join(', ') || 'none'}; it shows "${shown}")`,
    failed.length,
    '<=',
    0,
  );
}

export async function keys() {
  if (!['ffmpeg', 'playerctl', 'dbus-daemon'].every(onPath))
    return console.log('Skipped: it needs ffmpeg, playerctl and D-Bus.');
  process.env.DBUS_SESSION_BUS_ADDRESS = await startMessageBus();
  const env = { ...process.env, DISPLAY: await startDisplay() };
  for (const browser of await availableEngines()) {
    console.log(`\n${browser}`);
    // Without a window there are no media keys.
    const page = await openPage(browser, { headless: false, env });
    // WebKitGTK takes no position for a bare <audio> either.
    const steps = STEPS.filter(([words]) => browser !== 'webkit' || !words.startsWith('position'));
    try {
      for (const engine of ['media', 'worklet']) await pressKeys(page, env, engine, steps);
    } finally {
      await page.close();
    }
  }
}
