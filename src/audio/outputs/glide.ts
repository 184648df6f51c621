export interface GlidePlan {
  from: number;
  to: number;
  durationMs: number;
  stepMs: number;
  onStep(value: number): void;
  onDone?(): void;
}

/** Moves a number evenly, by the clock, so that a late timer does not slow it. */
export class Glide {
  #timer?: number;

  get active(): boolean {
    return this.#timer !== undefined;
  }

  /** Takes over from any glide that is under way. */
  start({ from, to, durationMs, stepMs, onStep, onDone }: GlidePlan): void {
    const startedAt = performance.now();
    const step = (): void => {
      const elapsedMs = performance.now() - startedAt;
      // Timers crawl in a hidden tab.
      if (elapsedMs >= durationMs || document.hidden) {
        this.stop();
        onStep(to);
        onDone?.();
        return;
      }
      this.#timer = setTimeout(step, stepMs);
      onStep(from + ((to - from) * elapsedMs) / durationMs);
    };
    this.stop();
    step();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
