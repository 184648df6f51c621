import type { Point } from './geometry.js';
import { clamp, DEGREES_PER_RADIAN } from './numbers.js';
import { SpeedTracker } from './speed-tracker.js';

/** Adds up how far a hand has gone round a pivot. Points are relative to that pivot. */
export class TurnTracker {
  /** Degrees since the start; turns add up. */
  turned = 0;
  #last: Point;
  #deadRadius: number;
  #speed: SpeedTracker;

  constructor(start: Point, time: number, deadRadius: number) {
    this.#last = start;
    this.#deadRadius = deadRadius;
    this.#speed = new SpeedTracker(time);
  }

  moveTo(point: Point, time: number): void {
    const { x, y } = this.#last;
    const dx = point.x - x;
    const dy = point.y - y;
    const along = clamp(-(x * dx + y * dy) / (dx * dx + dy * dy) || 0, 0, 1);
    // Close to the pivot a tiny move is a huge angle, so a stroke that passes there counts for nothing.
    if (Math.hypot(x + along * dx, y + along * dy) > this.#deadRadius) {
      this.turned += Math.atan2(x * dy - y * dx, x * point.x + y * point.y) * DEGREES_PER_RADIAN;
    }
    this.#last = point;
    this.#speed.note(this.turned, time);
  }

  /** Degrees a second at `time`; 0 once the hand has rested. */
  velocityAt(time: number): number {
    return this.#speed.velocityAt(time);
  }
}
