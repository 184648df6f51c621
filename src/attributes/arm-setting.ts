// Where an arm's `angle` or `value` puts it. Both tiers ask here.
import type { FrameSpan } from '../math/film-strip.js';
import { clamp, roundDegrees, wrapDegrees } from '../math/numbers.js';
import { allowedValue, angleOfValue, valueOfAngle } from '../math/value-range.js';
import { readValue, tryValue, warnOfDefault } from './format.js';
import { indexOfName, namesIn } from './options.js';
import { MAX_DEGREES } from './quantities.js';
import { rangeOf, type RangeSettings, sweepOf, valueFormat } from './value-range.js';

/**
 * Whichever was set last, as it was given, so that the order of the other attributes does not matter. A value's `text`
 * may turn out to be one of `options`. Empty if neither is set.
 */
export interface ArmSetting {
  angle?: number;
  value?: number;
  text?: string;
}

export function settingOfValue(given: unknown): ArmSetting {
  if (given == null) return {};
  const text = String(given);
  return { text, value: typeof given === 'number' && isFinite(given) ? given : tryValue(valueFormat, text) };
}

/** The least and the greatest angle. A side that has no limit is infinite. */
export function limitsOf(arm: RangeSettings): { low: number; high: number } {
  if (arm.wrap) return { low: -Infinity, high: Infinity };
  const range = rangeOf(arm);
  if (range) return { low: Math.min(range.from, range.to), high: Math.max(range.from, range.to) };
  return { low: arm.min ?? -Infinity, high: arm.max ?? Infinity };
}

/** With `wrap`, in the turn that its sweep covers. */
export function withinLimits(arm: RangeSettings, degrees: number): number {
  if (!arm.wrap) return clamp(degrees, limitsOf(arm).low, limitsOf(arm).high);
  const { from, to } = sweepOf(arm);
  const low = Math.min(from, to);
  return roundDegrees(low + (roundDegrees(wrapDegrees(degrees - low)) % 360));
}

/** What a film strip's frames cover. Without two ends, that is one turn. */
export function frameSpanOf(arm: RangeSettings): FrameSpan {
  const hasEnds = !arm.wrap && (rangeOf(arm) || (arm.min !== undefined && arm.max !== undefined));
  return hasEnds ? sweepOf(arm) : { from: arm.wrap ? sweepOf(arm).from : (arm.min ?? 0) };
}

/** Whether it is an infinite or absurd value with no limit to stop at. */
function isEndless(arm: RangeSettings, value: number | undefined): boolean {
  if (value === undefined) return false;
  const { low, high } = limitsOf(arm);
  const within = clamp(value, low, high);
  return rangeOf(arm) ? !isFinite(within) : Math.abs(within) > MAX_DEGREES;
}

/** Undefined if it is the angle that counts. An option's is its index, and unset is the first, as in a `<select>`. */
function givenValue(arm: RangeSettings, { angle, value, text }: ArmSetting): number | undefined {
  const names = namesIn(arm.options);
  if (names.length > 0 && angle === undefined) return Math.max(0, indexOfName(names, text ?? ''));
  return value === undefined || isEndless(arm, value) ? arm.usualValue : value;
}

export function angleOfSetting(arm: RangeSettings, setting: ArmSetting): number {
  const range = rangeOf(arm);
  const value = givenValue(arm, setting);
  if (range && value !== undefined) return angleOfValue(range, allowedValue(range, value));
  return withinLimits(arm, value ?? setting.angle ?? 0);
}

export function valueOfSetting(arm: RangeSettings, setting: ArmSetting): number {
  const range = rangeOf(arm);
  if (!range) return angleOfSetting(arm, setting);
  const value = givenValue(arm, setting);
  return value === undefined ? valueOfAngle(range, setting.angle ?? 0) : allowedValue(range, value);
}

/** As a form submits it. */
export const textOfValue = (arm: RangeSettings, value: number): string =>
  namesIn(arm.options)[value] ?? String(value);

/** Call it once the arm's other attributes are there too. */
export function warnOfBadValue(tag: string, arm: RangeSettings, { value, text }: ArmSetting): void {
  if (text === undefined) return;
  const names = namesIn(arm.options);
  if (names.length > 0) {
    if (indexOfName(names, text) < 0)
      warnOfDefault(tag, 'value', text, 'Use one of ' + names.join(', ') + '.');
  } else if (value === undefined) {
    readValue(tag, 'value', valueFormat, text);
  } else if (isEndless(arm, value)) {
    warnOfDefault(
      tag,
      'value',
      String(value),
      'Give it a limit on that side, or a finite number up to 1e13.',
    );
  }
}
