import type { ReactiveElement } from 'lit';
import { warn } from '../../attributes/format.js';
import { type Followable, isFollowable } from '../../audio/outputs/media.js';
import { awaitNamed, findNamed, type Naming } from '../../controllers/named-element.js';

type Player = ReactiveElement & Naming;

/** The element that a player's `for` names, if both are on the page and it can be followed. */
export function findFollowedMedia(player: Player): Followable | undefined {
  const found = findNamed(player);
  return found && found !== player && isFollowable(found) ? found : undefined;
}

/** Has the player take it up if it comes late, and otherwise warns. */
export async function awaitFollowedMedia(player: Player): Promise<void> {
  const id = player.for;
  await awaitNamed(player);
  if (findFollowedMedia(player)) player.requestUpdate();
  else if (player.isConnected && player.for === id)
    warn(player.localName, 'for', id, 'Use the id of an <audio>, a <video> or an element like them.');
}
