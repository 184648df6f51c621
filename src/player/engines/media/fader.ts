import { browser } from '../browsers/browser.js';
import { isVolumeLocked } from '../browsers/volume-lock.js';
import { UNHEARD_VOLUME } from '../element/media.js';
import { Glide } from './glide.js';

/** An element is silent for about this long after its position has begun to move. */
const SILENT_MS = 25;
const FADE_IN_MS = 180;
/** A volume changes once a buffer, with no ramp, and a cut is a click. This is three steps or more, at Chromium's 32 ms. */
const FADE_OUT_MS = 100;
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
  set volume(volume: number) {
    this.#volume = volume;
    this.#apply();
  }

  fadeOut(onSilent: () => void): void {
    this.#isFadingIn = false;
    this.#fadeTo(0, onSilent);
  }

  fadeIn(): void {
    const media = this.#media;
    const { currentTime } = media;
    // Or a slow start would use the fade up, as a slow seek would.
    const isStarting = (): boolean => media.seeking || (!media.paused && media.currentTime === currentTime);
    const onDone = (): void => {
      this.#isFadingIn = false;
    };
    this.#isFadingIn = true;
    this.#fadeTo(1, onDone, isStarting);
  }

  #apply(): void {
    this.#media.volume = this.#volume * Math.max(this.#level, UNHEARD_VOLUME);
  }

  #fadeTo(level: number, onDone: () => void, isHeldUp?: () => boolean): void {
    if (isVolumeLocked()) return onDone();
    const [fadeMs, silentMs] = level > 0 ? [FADE_IN_MS, SILENT_MS] : [FADE_OUT_MS, browser().fadeTailMs];
    // The glide goes on below 0, which is the silent part.
    const belowSilence = -silentMs / fadeMs;
    this.#glide.start({
      from: this.#level || belowSilence,
      to: level || belowSilence,
      durationMs: fadeMs + silentMs,
      stepMs: STEP_MS,
      longestStepMs: LONGEST_STEP_MS,
      isHeldUp,
      onStep: (value) => {
        this.#level = Math.max(0, value);
        this.#apply();
      },
      onDone,
    });
  }
}
