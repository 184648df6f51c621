// Where an arm is to point in the basic tier: at its `angle`, its `value`, or the groove of its record.
import { STYLUS } from '../../artwork/shapes.js';
import { progressFormat } from '../../attributes/value-range.js';
import { pivotFormat } from '../turning/settings.js';
import { type ArmPosition, createArmPosition } from './arm-position.js';
import { createReader } from './basic-element.js';
import { type Aim, aimAtGroove, keyOfAim, type Shown } from './groove.js';

export interface ArmTarget {
  /** Where it is without a groove. */
  rest: ArmPosition;
  angle(): number;
  /** Looks at the record again. Returns whether anything has moved. */
  aim(): boolean;
}

/** A picture that is still on its way may mend it. */
const WARNING_MS = 1000;

function findRecord(arm: HTMLElement): Shown | undefined {
  const root = (arm.getRootNode ? arm.getRootNode() : document) as Document;
  // An arm that is off the page has an element for its root.
  const named = (root.getElementById ? root.getElementById(arm.getAttribute('for') ?? '') : null) as {
    turntableBasic?: { shown?: Shown };
  } | null;
  return named?.turntableBasic?.shown;
}

export function createArmTarget(arm: Shown, showsTonearm: () => boolean): ArmTarget {
  const host = arm.element;
  const rest = createArmPosition(host);
  const readProgress = createReader(host, 'pivot-arm', 'progress', progressFormat);
  const readStylus = createReader(host, 'pivot-arm', 'stylus', pivotFormat);
  let aimedAt = '';
  let groove: ReturnType<typeof aimAtGroove>;
  let warning = 0;

  function readAim(): Aim | undefined {
    const progress = readProgress();
    const record = progress === undefined ? undefined : findRecord(host);
    if (!record) return undefined;
    const stylus = readStylus() ?? (showsTonearm() ? STYLUS : undefined);
    const { min = -Infinity, max = Infinity } = rest.limits();
    return { record, progress: progress!, stylus, rest: rest.angle(), min, max };
  }

  function warnIfItLasts(): void {
    if (!groove || groove.reaches) warning = 0;
    else window.console?.warn(`<pivot-arm> cannot reach the groove of "${host.getAttribute('for')}".`);
  }

  function aim(): boolean {
    const wanted = readAim();
    const key = wanted ? keyOfAim(arm, wanted) : '';
    if (key === aimedAt) return false;
    aimedAt = key;
    groove = wanted && aimAtGroove(arm, wanted);
    if (groove && !groove.reaches) warning ||= setTimeout(warnIfItLasts, WARNING_MS);
    return true;
  }

  return { rest, angle: () => groove?.angle ?? rest.angle(), aim };
}
