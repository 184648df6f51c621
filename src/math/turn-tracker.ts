import type { Point } from './geometry.js';
import { clamp, DEGREES_PER_RADIAN } from './numbers.js';

/** The hand's speed is its average over this long. */
const SPEED_WINDOW_MS = 100;

/** Adds up how far a hand has gone round a pivot. Points are relative to that pivot. */
export class TurnTracker {
  /** Degrees since the start; turns add up. */
  turned = 0;
  #last: Point;
  #deadRadius: number;
  #samples: [time: number, turned: number][];

  constructor(start: Point, time: number, deadRadius: number) {
    this.#last = start;
    this.#deadRadius = deadRadius;
    this.#samples = [[time, 0]];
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
    this.#samples.push([time, this.turned]);
    // One sample from before the window stays, as the start of the stroke that enters it.
    while (this.#samples[1][0] < time - SPEED_WINDOW_MS) this.#samples.shift();
  }

  /** Degrees a second at `time`; 0 once the hand has rested. */
  velocityAt(time: number): number {
    const [[firstTime, firstTurned]] = this.#samples;
    const [lastTime] = this.#samples.at(-1)!;
    const resting = time - lastTime > SPEED_WINDOW_MS || lastTime <= firstTime;
    return resting ? 0 : ((this.turned - firstTurned) * 1000) / (lastTime - firstTime);
  }
}
