import type { Player } from '../core/player.js';

/** The group of each player that has one and is playing. */
const playing = new Map<Player, string>();

/** The last to start goes on, and the rest of its group stop. */
function keepOnePlaying(player: Player): void {
  const { group } = player.settings;
  playing.delete(player);
  if (player.playback.paused || !group) return;
  for (const [other, itsGroup] of playing) if (itsGroup === group) other.pause();
  playing.set(player, group);
}

/** `group`: of the players with the same one, one plays at a time. */
export function attachGroup(player: Player): void {
  let { group } = player.settings;
  player.listen(({ type }) => {
    if (type === 'play' || type === 'pause' || group !== player.settings.group) keepOnePlaying(player);
    group = player.settings.group;
  });
}
