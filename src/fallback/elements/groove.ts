// An arm's `for` and `progress` in the basic tier.
import { resolvePivot } from '../../attributes/resolve-pivot.js';
import { each } from '../dom.js';
import type { Matrix, Point } from '../../math/geometry.js';
import { grooveAngle, type Placed, usualStylus } from '../../math/groove-angle.js';
import { compose, invert, isSingular } from '../../math/matrix.js';
import type { RecordDiameters } from '../../math/record-sizes.js';
import { addBox } from './boxes.js';
import type { BasicStage } from './stage.js';

/** A record or an arm, as it is laid out. */
export interface Shown {
  element: HTMLElement;
  stage: BasicStage;
  pivot(): string;
  diameters(): RecordDiameters;
}

export interface Aim {
  record: Shown;
  progress: number;
  stylus?: string;
  rest: number;
  min: number;
  max: number;
}

const PROBE_PX = 100;

function screenPoint(box: HTMLElement, x: number, y: number): Point {
  const probe = addBox(
    box,
    'span',
    `position:absolute;left:${x}px;top:${y}px;width:0;height:0;overflow:hidden`,
  );
  const { left, top } = probe.getBoundingClientRect();
  box.removeChild(probe);
  return { x: left, y: top };
}

function placeOf({ stage: { box }, pivot }: Shown): (Placed & { toScreen: Matrix }) | undefined {
  if (!box?.width) return undefined;
  const origin = screenPoint(box.element, 0, 0);
  const right = screenPoint(box.element, PROBE_PX, 0);
  const down = screenPoint(box.element, 0, PROBE_PX);
  const toScreen = {
    a: (right.x - origin.x) / PROBE_PX,
    b: (right.y - origin.y) / PROBE_PX,
    c: (down.x - origin.x) / PROBE_PX,
    d: (down.y - origin.y) / PROBE_PX,
    e: origin.x,
    f: origin.y,
  };
  return isSingular(toScreen)
    ? undefined
    : { width: box.width, height: box.height, pivot: resolvePivot(pivot(), box)!, toScreen };
}

/** Changes whenever the angle may have to. It is cheap enough for each tick. */
export function keyOfAim(arm: Shown, { record, progress, stylus, rest, min, max }: Aim): string {
  const origin = arm.element.getBoundingClientRect();
  const parts: unknown[] = [
    progress,
    stylus,
    rest,
    min,
    max,
    record.diameters().disc,
    record.diameters().musicEnd,
  ];
  each([arm, record], ({ element, stage, pivot }) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    each([left - origin.left, top - origin.top, right - left, bottom - top], (pixels) =>
      parts.push(Math.round(4 * pixels)),
    );
    parts.push(pivot(), stage.box?.width, stage.box?.height);
  });
  return parts.join();
}

/** Undefined while either is not drawn. */
export function aimAtGroove(shown: Shown, aim: Aim): ReturnType<typeof grooveAngle> | undefined {
  const { progress, rest, min, max } = aim;
  const arm = placeOf(shown);
  const record = placeOf(aim.record);
  if (!arm || !record) return undefined;
  const stylus = (aim.stylus && resolvePivot(aim.stylus, arm)) || usualStylus(arm);
  const toRecord = compose(invert(record.toScreen), arm.toScreen);
  return grooveAngle({
    arm,
    stylus,
    record,
    toRecord,
    diameters: aim.record.diameters(),
    progress,
    rest,
    min,
    max,
  });
}
