import type { ReactiveElement } from 'lit';
import { warn } from '../../attributes/format.js';

type Player = ReactiveElement & { for: string };

/** The element that a player's `for` names, if both are on the page. */
export function findFollowedMedia(player: Player): HTMLMediaElement | undefined {
  if (!player.for || !player.isConnected) return undefined;
  const found = (player.getRootNode() as Document | ShadowRoot).getElementById(player.for);
  return found instanceof HTMLMediaElement ? found : undefined;
}

/** It may come later in the page, so this looks once more before it warns. */
export function awaitFollowedMedia(player: Player): void {
  const lookAgain = (): void => {
    if (findFollowedMedia(player)) player.requestUpdate();
    else if (player.for && player.isConnected)
      warn(player.localName, 'for', player.for, 'Use the id of an <audio> or a <video>.');
  };
  if (document.readyState === 'loading')
    document.addEventListener('DOMContentLoaded', lookAgain, { once: true });
  else setTimeout(lookAgain);
}
