import { fadeTailMs, shortestFadeMs, UNHEARD_VOLUME } from '../quirks.js';
import { isVolumeLocked } from '../volume-lock.js';
import { Glide } from '../glide.js';

/** An element that is told to start is silent for about this long anyway. */
const SILENT_MS = 25;
/** Long enough to outlast the start that comes with it. */
const FADE_IN_MS = 180;
const STEP_MS = 4;
/** Taking hold keeps the page busy for a moment, and a fade that caught up would click. */
const LONGEST_STEP_MS = 16;

/** A media element's volume, with fades. Where it is locked, it cuts. */
export class Fader {
  readonly #media: HTMLMediaElement;
  readonly #glide: Glide;
  #volume = 1;
  /** How far it is faded in, from 0 to 1. */
  #level = 1;
  #isFadingIn = false;

  constructor(media: HTMLMediaElement) {
    this.#media = media;
    this.#glide = new Glide(media);
    // Or a slow seek would use the fade up in silence, and the sound would start with a click.
    media.addEventListener('seeking', () => this.#isFadingIn && this.#glide.stop());
    for (const type of ['seeked', 'emptied', 'error'])
      media.addEventListener(type, () => this.#isFadingIn && !this.#glide.active && this.fadeIn());
  }

  /** The listener's setting, whatever a fade is doing. */
  get volume(): number {
    return isVolumeLocked() ? 1 : this.#volume;
  }

  set volume(volume: number) {
    this.#volume = volume;
    this.#apply();
  }

  fadeOut(onSilent: () => void): void {
    this.#isFadingIn = false;
    this.#fadeTo(0, onSilent);
  }

  fadeIn(): void {
    this.#isFadingIn = true;
    this.#fadeTo(1, () => {
      this.#isFadingIn = false;
    });
  }

  #apply(): void {
    this.#media.volume = this.#volume * Math.max(this.#level, UNHEARD_VOLUME);
  }

  #fadeTo(level: number, onDone: () => void): void {
    if (isVolumeLocked()) return onDone();
    const [fadeMs, silentMs] = level > 0 ? [FADE_IN_MS, SILENT_MS] : [shortestFadeMs(), fadeTailMs()];
    // The glide goes on below 0, which is the silent part.
    const belowSilence = -silentMs / fadeMs;
    this.#glide.start({
      from: this.#level || belowSilence,
      to: level || belowSilence,
      durationMs: fadeMs + silentMs,
      stepMs: STEP_MS,
      longestStepMs: LONGEST_STEP_MS,
      onStep: (value) => {
        this.#level = Math.max(0, value);
        this.#apply();
      },
      onDone,
    });
  }
}
