import { Timer } from '../../../dom/own-window.js';

export interface GlidePlan {
  from: number;
  to: number;
  durationMs: number;
  stepMs: number;
  /** A timer that is later than this slows it, where a jump would be worse. */
  longestStepMs?: number;
  /** Time does not count while this is true. */
  isHeldUp?(): boolean;
  onStep(value: number): void;
  onDone?(): void;
}

/** Moves a number evenly, by the clock, so that a late timer does not slow it. */
export class Glide {
  readonly #media: Element;
  readonly #timer: Timer;

  /** It runs in the window that `media` is in. */
  constructor(media: Element) {
    this.#media = media;
    this.#timer = new Timer(media);
  }

  get active(): boolean {
    return this.#timer.isRunning;
  }

  /** Takes over from any glide that is under way. */
  start({
    from,
    to,
    durationMs,
    stepMs,
    longestStepMs = Infinity,
    isHeldUp,
    onStep,
    onDone,
  }: GlidePlan): void {
    let steppedAt = performance.now();
    let elapsedMs = 0;
    const step = (now = performance.now()): void => {
      if (!isHeldUp?.()) elapsedMs += Math.min(now - steppedAt, longestStepMs);
      steppedAt = now;
      // Timers crawl in a hidden tab.
      if (elapsedMs >= durationMs || this.#media.ownerDocument.hidden) {
        this.stop();
        onStep(to);
        onDone?.();
        return;
      }
      this.#timer.start(stepMs, step);
      onStep(from + ((to - from) * elapsedMs) / durationMs);
    };
    this.stop();
    // At exactly `from`.
    step(steppedAt);
  }

  stop(): void {
    this.#timer.stop();
  }
}
