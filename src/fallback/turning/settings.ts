import { type Format, readValue } from '../../attributes/format.js';
import { CENTRE, PIVOT_FORMS } from '../../attributes/pivot.js';
import { angleFormat, fpsFormat, rpmFormat } from '../../attributes/quantities.js';
import { resolvePivot } from '../../attributes/resolve-pivot.js';
import { LONG_PLAY_RPM } from '../../math/record-sizes.js';

export interface Settings {
  rpm: number;
  fps: number;
  pivot: string;
  angle: number;
  paused: boolean;
}

export const SETTING_NAMES: (keyof Settings)[] = ['rpm', 'fps', 'pivot', 'angle', 'paused'];

export const pivotFormat: Format<string> = {
  accepts: PIVOT_FORMS,
  parse: (text) => resolvePivot(text, { width: 1, height: 1 }) && text,
};

/**
 * Reads an attribute's text or a script's value. Null gives the default; for `fps` and an arm's `rpm` that is 0. A number
 * that is out of range gives `present`.
 */
export function readSetting(
  tag: string,
  name: keyof Settings,
  given: unknown,
  present?: Settings[keyof Settings],
): Settings[keyof Settings] {
  if (name === 'paused') return given != null && given !== false;
  if (name === 'pivot') return readValue(tag, name, pivotFormat, given) ?? CENTRE;
  if (name === 'rpm')
    return readValue(tag, name, rpmFormat, given, present) ?? (tag === 'spin-record' ? LONG_PLAY_RPM : 0);
  return readValue(tag, name, name === 'fps' ? fpsFormat : angleFormat, given, present) ?? 0;
}
