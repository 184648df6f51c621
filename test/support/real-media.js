// For players on their real engines, which no controlled clock can drive.
import '../../src/elements/index.ts';
import { until } from './clock.js';
import { liftDeadlines } from './deadlines.mjs';
import { useMotionPreference } from './dom.js';
import { mountPlayer } from './player.js';

/** Without a GPU, turning a disc takes most of a core, so only one with `motion="always"` turns. */
export function useRealMedia() {
  liftDeadlines();
  useMotionPreference({ reduced: true });
}

/** For tests that do not look at the player at all. It keeps its layout, and takes the pointer. */
export function leaveUnpainted() {
  const style = Object.assign(document.createElement('style'), {
    textContent: 'record-player { opacity: 0 }',
  });
  before(() => document.head.append(style));
  after(() => style.remove());
}

export const mediaOf = (player) => player.shadowRoot.querySelector('audio');

/** Resolves at the next event of that type, with nothing. */
export const next = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, () => resolve(), { once: true }));

/** Waits until the position has moved on by `seconds`. */
export function advances(player, seconds = 0.2) {
  const start = player.currentTime;
  return until(() => player.currentTime > start + seconds, `playback from ${start}`);
}

/** The rate at which it is really playing. */
const rateOf = (player) => player.playerCore.engine.status.runningRate;

const atSpeed = (player) => until(() => Math.abs(rateOf(player) - player.playbackRate) < 1e-6, 'full speed');

export async function playing(attributes, children) {
  const player = await mountPlayer(attributes, children);
  await player.play();
  await atSpeed(player);
  await advances(player);
  return player;
}

/** Runs what takes hold of the record, and waits until the worklet has the samples on both sides of the needle. */
export async function readyToScratch(player, takeHold) {
  await takeHold();
  const { engine } = player.playerCore;
  const hasSamplesBehind = ({ buffered }) =>
    buffered.length > 0 && buffered.start(0) < Math.max(0.01, engine.status.time - 3);
  await until(
    () => engine.kind === 'worklet' && engine.status.readyState === 4 && hasSamplesBehind(engine.ranges),
    'the samples',
  );
}
