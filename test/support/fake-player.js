// Every `<record-player>` in a file that imports this has a fake engine and a controlled clock.
import '../../src/elements/index.ts';
import { useClock } from './clock.js';
import { mountPlayer } from './player.js';
import { useFakeEngine } from './use-fake-engine.js';

useFakeEngine();

/** The music, the disc and the arm move only as this does. */
export const clock = useClock();

/** Long enough for the arm to swing to any groove, and for the platter to brake. */
export const comeToRest = () => clock.advance(2000);

export const isSounding = (player) => player.playerCore.engine.activity === 'running';

/** A player that has played for two seconds. */
export async function playing(attributes, children) {
  const player = await mountPlayer(attributes, children);
  await player.play();
  await clock.advance(2000);
  return player;
}
