import type { ReactiveElement } from 'lit';
import { warn } from '../../attributes/format.js';
import { type Followable, isFollowable } from '../../audio/outputs/media.js';

type Player = ReactiveElement & { for: string };

const findNamed = (player: Player): Element | null =>
  player.for && player.isConnected
    ? (player.getRootNode() as Document | ShadowRoot).getElementById(player.for)
    : null;

/** The element that a player's `for` names, if both are on the page and it can be followed. */
export function findFollowedMedia(player: Player): Followable | undefined {
  const found = findNamed(player);
  return found && found !== player && isFollowable(found) ? found : undefined;
}

/** It may come later in the page, or be defined later, so this waits for that before it warns. */
export function awaitFollowedMedia(player: Player): void {
  const lookAgain = (): void => {
    const named = findNamed(player);
    if (findFollowedMedia(player)) player.requestUpdate();
    else if (named?.localName.includes('-') && !customElements.get(named.localName))
      void customElements.whenDefined(named.localName).then(lookAgain);
    else if (player.for && player.isConnected)
      warn(
        player.localName,
        'for',
        player.for,
        'Use the id of an <audio>, a <video> or an element like them.',
      );
  };
  if (document.readyState === 'loading')
    document.addEventListener('DOMContentLoaded', lookAgain, { once: true });
  else setTimeout(lookAgain);
}
