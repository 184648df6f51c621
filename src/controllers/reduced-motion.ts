import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { MotionSetting } from '../attributes/keywords.js';

type Host = ReactiveControllerHost & { motion: MotionSetting };

const hosts = new Set<Host>();
let query: MediaQueryList | undefined;
/** Kept, because reading `query.matches` can use up a change before its event fires. */
let prefersReduced = false;

function onChange(): void {
  prefersReduced = query!.matches;
  hosts.forEach((host) => host.requestUpdate());
}

/** Follows `prefers-reduced-motion` live, with one listener for the whole page. */
export class ReducedMotionController implements ReactiveController {
  #host: Host;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  get holdsStill(): boolean {
    return prefersReduced && this.#host.motion === 'auto';
  }

  hostConnected(): void {
    if (!query) {
      query = matchMedia('(prefers-reduced-motion)');
      query.addEventListener('change', onChange);
      onChange();
    }
    hosts.add(this.#host);
    // The preference may have changed while the host was away.
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    hosts.delete(this.#host);
    if (hosts.size) return;
    query?.removeEventListener('change', onChange);
    query = undefined;
  }
}
