import type { Playback } from './playback/playback.js';

/** The group of each player that has one and is playing. */
const playing = new Map<Playback, string>();

/** Call it when a player starts, stops or changes its group. The last to start goes on, and the rest of its group stop. */
export function keepOnePlaying(playback: Playback, group: string): void {
  playing.delete(playback);
  if (playback.paused || !group) return;
  for (const [other, itsGroup] of playing) if (itsGroup === group) other.send({ type: 'pause' });
  playing.set(playback, group);
}
