import { clamp } from '../math/numbers.js';

/** Chromium throws outside 1/16 to 16, and Firefox falls silent below 1/8. */
export const playableRate = (rate: number): number => clamp(rate, 0.125, 16);

/** Only WebKit has this method. */
export const isWebKit = (media: HTMLMediaElement): boolean => 'getStartDate' in media;

/** A direct-drive deck starts in about this time, and at 33⅓ rpm brakes through a fifth of a turn in it. */
export const MOTOR_MS = 700;
const MOTOR_STEP_MS = 50;
/** Browsers change the volume once a buffer, about every 20 ms, so a shorter fade would be one or two clicks. */
const FADE_MS = 210;
/** The part of a fade that is silent, for the browser to stop or to seek and start in. */
const FADE_SILENCE = 0.3;
const FADE_STEP_MS = 4;

/** Moves a number evenly, by the clock, so that a late timer does not slow it. */
class Glide {
  #timer = 0;

  get active(): boolean {
    return !!this.#timer;
  }

  start(
    from: number,
    to: number,
    ms: number,
    stepMs: number,
    set: (value: number) => void,
    done?: () => void,
  ): void {
    const startedAt = performance.now();
    const step = (): void => {
      // Timers crawl in a hidden tab.
      const progress = document.hidden || !ms ? 1 : Math.min(1, (performance.now() - startedAt) / ms);
      this.#timer = progress < 1 ? setTimeout(step, stepMs) : 0;
      set(progress < 1 ? from + (to - from) * progress : to);
      if (progress === 1) done?.();
    };
    this.stop();
    step();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = 0;
  }
}

/**
 * WebKit empties its pipeline at each change of rate: a ramp is heard as a gap, and quick changes can hang it.
 * There the rate changes at most this often, the motor is at speed at once, and the brake takes one step down.
 */
const WEBKIT_STEP_MS = 350;
const WEBKIT_BRAKE_RATE = 0.8;

/** The motor and the fader of a media element. */
export class Drive {
  readonly motor = new Glide();
  readonly fader = new Glide();
  #media: HTMLMediaElement;
  #changedAt = -Infinity;
  #deferred?: number;

  constructor(media: HTMLMediaElement) {
    this.#media = media;
  }

  /** `fullRate` is the rate that takes the motor its whole time to reach or lose. */
  ramp(from: number, to: number, fullRate: number, done?: () => void): void {
    const ms = MOTOR_MS * Math.min(1, Math.abs(to - from) / fullRate);
    this.motor.start(
      from,
      to,
      ms,
      MOTOR_STEP_MS,
      (rate) => this.setRate(isWebKit(this.#media) ? to || from * WEBKIT_BRAKE_RATE : rate),
      done,
    );
  }

  setRate(rate: number): void {
    const media = this.#media;
    const wait = isWebKit(media) && !media.paused ? this.#changedAt + WEBKIT_STEP_MS - performance.now() : 0;
    clearTimeout(this.#deferred);
    media.preservesPitch &&= false;
    if (playableRate(rate) === media.playbackRate) return;
    if (wait > 0) this.#deferred = setTimeout(() => this.setRate(rate), wait);
    else {
      this.#changedAt = performance.now();
      // The default too, since a new track starts from that.
      media.defaultPlaybackRate = media.playbackRate = playableRate(rate);
    }
  }

  /** Cutting the sound at once would click. */
  fade(volume: number, done?: () => void): void {
    const media = this.#media;
    const silent = -Math.max(media.volume, volume) * (FADE_SILENCE / (1 - FADE_SILENCE));
    const set = (level: number): number => (media.volume = Math.max(0, level));
    this.fader.start(media.volume || silent, volume || silent, FADE_MS, FADE_STEP_MS, set, done);
  }
}
