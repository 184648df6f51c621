// Where an arm is to point in the basic tier: at its `angle`, its `value`, or the groove of its record.
import { STYLUS } from '../artwork/shapes.js';
import type { Format } from '../attributes/format.js';
import { scaleFormat } from '../attributes/keywords.js';
import { angleFormat } from '../attributes/quantities.js';
import {
  numberFormat,
  progressFormat,
  rangeOf,
  valueFormat,
  valueStepFormat,
} from '../attributes/value-range.js';
import { pivotFormat } from '../legacy/settings.js';
import { clamp } from '../math/numbers.js';
import { allowedValue, angleOfValue } from '../math/value-range.js';
import { createReader } from './basic-element.js';
import { type Aim, aimAtGroove, keyOfAim, type Shown } from './groove.js';

export interface ArmTarget {
  rest(): number;
  angle(): number;
  /** Looks at the record again. Returns whether anything has moved. */
  aim(): boolean;
}

/** A picture that is still on its way may mend it. */
const WARNING_MS = 1000;

function findRecord(arm: HTMLElement): Shown | undefined {
  const root = (arm.getRootNode?.() ?? document) as Document;
  const named = root.getElementById?.(arm.getAttribute('for') ?? '') as {
    turntableBasic?: { shown?: Shown };
  } | null;
  return named?.turntableBasic?.shown;
}

export function createArmTarget(arm: Shown, showsTonearm: () => boolean): ArmTarget {
  const host = arm.element;
  const reader = <Value>(name: string, format: Format<Value>): (() => Value | undefined) =>
    createReader(host, 'pivot-arm', name, format);
  const read = {
    angle: reader('angle', angleFormat),
    min: reader('min', angleFormat),
    max: reader('max', angleFormat),
    value: reader('value', valueFormat),
    valueMin: reader('value-min', numberFormat),
    valueMax: reader('value-max', numberFormat),
    valueStep: reader('value-step', valueStepFormat),
    scale: reader('scale', scaleFormat),
    progress: reader('progress', progressFormat),
    stylus: reader('stylus', pivotFormat),
  };
  let aimedAt = '';
  let groove: ReturnType<typeof aimAtGroove>;
  let warning = 0;

  function rest(): number {
    const min = read.min();
    const max = read.max();
    const value = read.value();
    const range = rangeOf({
      min,
      max,
      valueMin: read.valueMin(),
      valueMax: read.valueMax(),
      valueStep: read.valueStep(),
      scale: read.scale(),
    });
    if (range && value !== undefined) return angleOfValue(range, allowedValue(range, value));
    return clamp(value ?? read.angle() ?? 0, min ?? -Infinity, max ?? Infinity);
  }

  function readAim(): Aim | undefined {
    const progress = read.progress();
    const record = progress === undefined ? undefined : findRecord(host);
    const stylus = record && (read.stylus() ?? (showsTonearm() ? STYLUS : undefined));
    return (
      record && {
        record,
        progress: progress!,
        stylus,
        rest: rest(),
        min: read.min() ?? -Infinity,
        max: read.max() ?? Infinity,
      }
    );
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

  return { rest, angle: () => groove?.angle ?? rest(), aim };
}
