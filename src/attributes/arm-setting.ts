// Where an arm's `angle` or `value` puts it. Both tiers ask here.
import { clamp } from '../math/numbers.js';
import { allowedValue, angleOfValue, valueOfAngle } from '../math/value-range.js';
import { warnOfDefault } from './format.js';
import { rangeOf, type RangeSettings } from './value-range.js';

/** Whichever was set last, as it was given, so that the order of the other attributes does not matter. */
export type ArmSetting = { angle: number } | { value: number };

export function settingOf(name: 'angle' | 'value', given: number | undefined): ArmSetting {
  if (given === undefined) return { angle: 0 };
  return name === 'angle' ? { angle: given } : { value: given };
}

/** The least and the greatest angle. A side that has no limit is infinite. */
export function limitsOf(arm: RangeSettings): { low: number; high: number } {
  const range = rangeOf(arm);
  if (range) return { low: Math.min(range.from, range.to), high: Math.max(range.from, range.to) };
  return { low: arm.min ?? -Infinity, high: arm.max ?? Infinity };
}

export function withinLimits(arm: RangeSettings, degrees: number): number {
  const limits = limitsOf(arm);
  return clamp(degrees, limits.low, limits.high);
}

/** Whether it is an infinite value with no limit to stop at. */
const isEndless = (arm: RangeSettings, setting: ArmSetting): boolean =>
  'value' in setting && !isFinite(withinLimits(arm, setting.value));

export function angleOfSetting(arm: RangeSettings, setting: ArmSetting): number {
  if ('angle' in setting) return withinLimits(arm, setting.angle);
  const range = rangeOf(arm);
  if (range) return angleOfValue(range, allowedValue(range, setting.value));
  return withinLimits(arm, isEndless(arm, setting) ? 0 : setting.value);
}

export function valueOfSetting(arm: RangeSettings, setting: ArmSetting): number {
  const range = rangeOf(arm);
  if (!range) return angleOfSetting(arm, setting);
  return 'value' in setting ? allowedValue(range, setting.value) : valueOfAngle(range, setting.angle);
}

/** Call it once the arm's other attributes are there too. */
export function warnIfEndless(tag: string, arm: RangeSettings, setting: ArmSetting): void {
  if ('value' in setting && isEndless(arm, setting))
    warnOfDefault(tag, 'value', String(setting.value), 'Give it a limit on that side, or a finite number.');
}
