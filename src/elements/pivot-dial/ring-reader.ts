// A pointer on a dial's ring, which says where the value is to be, and not only how far to turn it.
import { type DragReader, fromPivot } from '../../input/turn-reader.js';
import { DEGREES_PER_RADIAN, nearestTurn } from '../../math/numbers.js';
import type { ValueRange } from '../../math/value-range.js';

/** A press this far past an end still means that end. Further into the gap it could mean either. */
const PAST_END_DEGREES = 15;

function directionOf(stage: HTMLElement, event: PointerEvent): number | undefined {
  const point = fromPivot(stage, event);
  return point && Math.atan2(point.x, -point.y) * DEGREES_PER_RADIAN;
}

/** The angle that a press asks for, in the turn of `near` under `wrap`. Undefined in the gap. */
export function aimOf(
  stage: HTMLElement,
  press: PointerEvent,
  range: ValueRange,
  near: number,
): number | undefined {
  const { from, to, wraps } = range;
  const aim = nearestTurn(directionOf(stage, press) ?? NaN, wraps ? near : (from + to) / 2);
  return (wraps ? isFinite(aim) : aim >= from - PAST_END_DEGREES && aim <= to + PAST_END_DEGREES)
    ? aim
    : undefined;
}

interface Grip {
  stage: HTMLElement;
  press: PointerEvent;
  range: ValueRange;
  /** The angle that the reader's degrees are added to, and the one that the press asks for. */
  start: number;
  aim: number;
}

/**
 * Follows the pointer, whose speed `turns` knows. Past an end the value stays there, right through the gap,
 * until the pointer is back at that end from either side.
 */
export function ringReader(turns: DragReader, { stage, press, range, start, aim }: Grip): DragReader {
  const offset = aim - directionOf(stage, press)!;
  let angle = aim;
  return {
    atPress: aim - start,
    velocityAt: turns.velocityAt,
    read(event) {
      const direction = directionOf(stage, event);
      turns.read(event);
      if (direction !== undefined) angle = nearestTurn(direction + offset, angle);
      if (!range.wraps && angle > range.to + 360) angle -= 360;
      if (!range.wraps && angle < range.from - 360) angle += 360;
      return angle - start;
    },
  };
}
