import type { ReactiveController, ReactiveElement } from 'lit';
import { warn } from '../../attributes/format.js';
import { awaitNamed, findNamed, type Naming } from '../../dom/named-element.js';
import { type Followable, isFollowable } from '../../player/engines/element/media.js';

type Host = ReactiveElement & Naming;

/** The element that a player's `for` names, if both are on the page and it can be followed. */
export function findFollowedMedia(host: Host): Followable | undefined {
  const found = findNamed(host);
  return found && found !== host && isFollowable(found) ? found : undefined;
}

/** Tells when a player's `for` may have come to name another element: one that is late, or put in the first one's place. */
export class FollowedMediaController implements ReactiveController {
  readonly #host: Host;
  readonly #onMaybeChanged: () => void;
  #listening?: AbortController;
  #awaitedId = '';

  constructor(host: Host, onMaybeChanged: () => void) {
    this.#host = host;
    this.#onMaybeChanged = onMaybeChanged;
    host.addController(this);
  }

  hostConnected(): void {
    const host = this.#host;
    const onEvent = ({ target }: Event): void => {
      if (target === findNamed(host)) this.#onMaybeChanged();
    };
    this.#listening = new AbortController();
    // Capturing, since they do not bubble.
    for (const type of ['loadstart', 'play'])
      host.getRootNode().addEventListener(type, onEvent, { capture: true, signal: this.#listening.signal });
  }

  hostUpdate(): void {
    const id = this.#host.for;
    // Nothing tells of one that has been removed.
    if (id) this.#onMaybeChanged();
    if (id && id !== this.#awaitedId && !findFollowedMedia(this.#host)) void this.#awaitOrWarn(id);
    this.#awaitedId = id;
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  async #awaitOrWarn(id: string): Promise<void> {
    const host = this.#host;
    await awaitNamed(host);
    if (findFollowedMedia(host)) this.#onMaybeChanged();
    else if (host.isConnected && host.for === id)
      warn(host.localName, 'for', id, 'Use the id of an <audio>, a <video> or an element like them.');
  }
}
