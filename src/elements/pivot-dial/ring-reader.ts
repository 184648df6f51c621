// A pointer on a dial's ring, which says where the value is to be, and not only how far to turn it.
import { type DragReader, fromPivot } from '../../input/turn-reader.js';
import type { Point } from '../../math/geometry.js';
import { DEGREES_PER_RADIAN, nearestTurn } from '../../math/numbers.js';
import type { ValueRange } from '../../math/value-range.js';

/** A press this far past an end still means that end. Further into the gap it could mean either. */
const PAST_END_DEGREES = 15;

/** The radius of the middle, as a share of the dial's width. */
const MIDDLE_SHARE = 0.12;
/** A pointer that turns further in one move has skipped over the middle. */
const ACROSS_DEGREES = 150;

const directionOf = (point: Point | undefined): number =>
  point ? Math.atan2(point.x, -point.y) * DEGREES_PER_RADIAN : NaN;

/** The angle that a press asks for, in the turn of `near` under `wrap`. Undefined in the gap. */
export function aimOf(
  stage: HTMLElement,
  press: PointerEvent,
  range: ValueRange,
  near: number,
): number | undefined {
  const { from, to, wraps } = range;
  const aim = nearestTurn(directionOf(fromPivot(stage, press)), wraps ? near : (from + to) / 2);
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
 * Follows the pointer, whose speed `turns` knows. Past an end the value stays there, right through the gap, until the
 * pointer is back at that end from either side. One that cuts across the middle has gone neither way round, and aims afresh.
 */
export function ringReader(turns: DragReader, { stage, press, range, start, aim }: Grip): DragReader {
  const offset = aim - directionOf(fromPivot(stage, press));
  let angle = aim;
  let wasInMiddle = false;

  function follow(point: Point): void {
    const isInMiddle = Math.hypot(point.x, point.y) < MIDDLE_SHARE * stage.offsetWidth;
    const turned = nearestTurn(directionOf(point) + offset, angle);
    const hasCutAcross = wasInMiddle || Math.abs(turned - angle) > ACROSS_DEGREES;
    wasInMiddle = isInMiddle;
    if (isInMiddle) return;
    if (range.wraps) angle = turned;
    else if (hasCutAcross) angle = nearestTurn(turned, (range.from + range.to) / 2);
    else if (turned > range.to + 360) angle = turned - 360;
    else angle = turned < range.from - 360 ? turned + 360 : turned;
  }

  return {
    atPress: aim - start,
    velocityAt: turns.velocityAt,
    read(event) {
      const point = fromPivot(stage, event);
      turns.read(event);
      if (point) follow(point);
      return angle - start;
    },
  };
}
