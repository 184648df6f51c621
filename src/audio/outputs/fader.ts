import { isVolumeLocked } from '../volume-lock.js';
import { Glide } from './glide.js';

/** Browsers change the volume once a buffer, about every 20 ms, so a shorter fade would be one or two clicks. */
const FADE_MS = 210;
/** The part of a fade that is silent, for the browser to stop or to seek and start in. */
const SILENT_PART = 0.3;
const STEP_MS = 4;

/** A media element's volume, with fades, since cutting the sound at once would click. Where it is locked, it cuts. */
export class Fader {
  readonly #media: HTMLMediaElement;
  readonly #glide = new Glide();
  #volume = 1;

  constructor(media: HTMLMediaElement) {
    this.#media = media;
  }

  /** The listener's setting, whatever a fade is doing. */
  get volume(): number {
    return isVolumeLocked() ? 1 : this.#volume;
  }

  set volume(volume: number) {
    this.#volume = volume;
    if (!this.#glide.active) this.#media.volume = volume;
  }

  fadeOut(onSilent: () => void): void {
    this.#fadeTo(0, onSilent);
  }

  fadeIn(): void {
    // The setting may change on the way.
    this.#fadeTo(this.#volume, () => {
      this.#media.volume = this.#volume;
    });
  }

  #fadeTo(volume: number, onDone: () => void): void {
    if (isVolumeLocked()) return onDone();
    const media = this.#media;
    // The glide goes on below 0, which is the silent part.
    const belowSilence = (-Math.max(media.volume, volume) * SILENT_PART) / (1 - SILENT_PART);
    this.#glide.start({
      from: media.volume || belowSilence,
      to: volume || belowSilence,
      durationMs: FADE_MS,
      stepMs: STEP_MS,
      onStep(level) {
        media.volume = Math.max(0, level);
      },
      onDone,
    });
  }
}
