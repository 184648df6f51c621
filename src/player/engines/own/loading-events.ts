import type { MediaEventType } from '../media-events.js';

/** What a media element fires as it reaches each `readyState`. */
const BY_READY_STATE: MediaEventType[][] = [
  ['loadstart'],
  ['durationchange', 'loadedmetadata'],
  ['loadeddata'],
  ['canplay'],
  ['canplaythrough'],
];

const ONCE_A_SOURCE = ['loadstart', 'loadedmetadata', 'loadeddata'];

/** Keeps the events of one source's loading whole and in order, whatever has loaded it and however often. */
export class LoadingEvents {
  readonly #fired = new Set<string>();

  /** Whether to fire it. */
  admit(event: string): boolean {
    if (this.#fired.has(event)) return !ONCE_A_SOURCE.includes(event);
    this.#fired.add(event);
    return true;
  }

  get hasBeenPlayable(): boolean {
    return this.#fired.has('canplay');
  }

  missingAt(readyState: number): MediaEventType[] {
    return BY_READY_STATE.slice(0, readyState + 1)
      .flat()
      .filter((event) => !this.#fired.has(event));
  }
}
