import type { ReactiveController, ReactiveElement } from 'lit';
import type { MotionSetting } from '../attributes/keywords.js';
import { type OwnWindow, perWindow } from '../dom/own-window.js';

type Host = ReactiveElement & { motion: MotionSetting };

/** One listener serves a whole window, and goes when the last element does. */
class Preference {
  /** Kept, because reading `query.matches` can use up a change before its event fires. */
  isReduced = false;
  readonly #view: OwnWindow;
  readonly #hosts = new Set<Host>();
  #query?: MediaQueryList;

  constructor(view: OwnWindow) {
    this.#view = view;
  }

  add(host: Host): void {
    if (!this.#query) {
      this.#query = this.#view.matchMedia('(prefers-reduced-motion)');
      this.#query.addEventListener('change', this.#onChange);
      this.#onChange();
    }
    this.#hosts.add(host);
  }

  remove(host: Host): void {
    this.#hosts.delete(host);
    if (this.#hosts.size) return;
    this.#query?.removeEventListener('change', this.#onChange);
    this.#query = undefined;
  }

  readonly #onChange = (): void => {
    this.isReduced = this.#query!.matches;
    this.#hosts.forEach((host) => host.requestUpdate());
  };
}

const preferenceAt = perWindow((view) => new Preference(view));

/** Follows `prefers-reduced-motion` live. */
export class ReducedMotionController implements ReactiveController {
  readonly #host: Host;
  #preference?: Preference;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  get holdsStill(): boolean {
    return !!this.#preference?.isReduced && this.#host.motion === 'auto';
  }

  hostConnected(): void {
    this.#preference = preferenceAt(this.#host);
    this.#preference.add(this.#host);
    // The preference may have changed while the host was away.
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#preference?.remove(this.#host);
  }
}
