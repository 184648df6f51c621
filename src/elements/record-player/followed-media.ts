import type { ReactiveController, ReactiveElement } from 'lit';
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

/** Has a player take up an element that the page puts in the place of the one that it follows. */
export class ReplacedMediaController implements ReactiveController {
  readonly #player: Player;
  #listening?: AbortController;

  constructor(player: Player) {
    this.#player = player;
    player.addController(this);
  }

  hostConnected(): void {
    const player = this.#player;
    const onEvent = ({ target }: Event): void => {
      if (target === findNamed(player)) player.requestUpdate();
    };
    this.#listening = new AbortController();
    // Capturing, since they do not bubble.
    for (const type of ['loadstart', 'play'])
      player.getRootNode().addEventListener(type, onEvent, { capture: true, signal: this.#listening.signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }
}
