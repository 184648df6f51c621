import { localPoint } from '../dom/local-frame.js';
import { measure } from '../dom/measure.js';
import type { Point } from '../math/geometry.js';
import { TurnTracker } from '../math/turn-tracker.js';

/** Reads one drag. */
export interface DragReader {
  /** The degrees since the grab. */
  read(event: PointerEvent): number;
  velocityAt(time: number): number;
  /** The degrees by which the press itself turns it, or else a click. */
  readonly atPress?: number;
  readonly atClick?: number;
}

/** The part of the stage's shorter side round the pivot where the pointer has no grip. */
const DEAD_ZONE = 0.04;
const MIN_DEAD_PX = 3;

/** Reads a drag as a turn about the `transform-origin` of `stage`. Undefined if that is not drawn. */
export function turnReader(stage: HTMLElement, press: PointerEvent): DragReader | undefined {
  const start = fromPivot(stage, press);
  if (!start) return undefined;
  const { width, height } = measure(stage);
  const tracker = new TurnTracker(
    start,
    press.timeStamp,
    Math.max(MIN_DEAD_PX, DEAD_ZONE * Math.min(width, height)),
  );
  return {
    read(event) {
      const point = fromPivot(stage, event);
      if (point) tracker.moveTo(point, event.timeStamp);
      return tracker.turned;
    },
    velocityAt: (time) => tracker.velocityAt(time),
  };
}

export function fromPivot(stage: HTMLElement, event: PointerEvent): Point | undefined {
  const point = localPoint(stage, event);
  if (!point) return undefined;
  const pivot = measure(stage);
  return { x: point.x - pivot.x, y: point.y - pivot.y };
}
