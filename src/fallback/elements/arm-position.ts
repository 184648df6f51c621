// An arm's `angle` and `value` in the basic tier, where both are only attributes.
import {
  angleOfSetting,
  type ArmSetting,
  settingOfValue,
  textOfValue,
  valueOfSetting,
  warnOfBadValue,
} from '../../attributes/arm-setting.js';
import type { Format } from '../../attributes/format.js';
import { scaleFormat } from '../../attributes/keywords.js';
import { angleFormat } from '../../attributes/quantities.js';
import { numberFormat, type RangeSettings, valueStepFormat } from '../../attributes/value-range.js';
import { each } from '../dom.js';
import { createReader, hasAttribute } from './basic-element.js';

type Name = 'angle' | 'value';

export interface ArmPosition {
  angle(): number;
  value(): string;
  limits(): RangeSettings;
  /** An attribute has been set or removed, perhaps to the text that it had. */
  onAttribute(name: string): void;
}

const TAG = 'pivot-arm';

function inWrittenOrder(host: HTMLElement): Name[] {
  let last = 'value';
  each(host.attributes, ({ name, specified }) => {
    if (specified && (name === 'angle' || name === 'value')) last = name;
  });
  return last === 'angle' ? ['value', 'angle'] : ['angle', 'value'];
}

/** As on the full arm, the one that was set last counts. */
export function createArmPosition(host: HTMLElement): ArmPosition {
  const reader = <Value>(name: string, format: Format<Value>): (() => Value | undefined) =>
    createReader(host, TAG, name, format);
  const read = {
    angle: reader('angle', angleFormat),
    min: reader('min', angleFormat),
    max: reader('max', angleFormat),
    valueMin: reader('value-min', numberFormat),
    valueMax: reader('value-max', numberFormat),
    valueStep: reader('value-step', valueStepFormat),
    scale: reader('scale', scaleFormat),
  };
  const seen: Record<Name, string | null> = { angle: null, value: null };
  let setting: ArmSetting = {};

  const limits = (): RangeSettings => ({
    min: read.min(),
    max: read.max(),
    valueMin: read.valueMin(),
    valueMax: read.valueMax(),
    valueStep: read.valueStep(),
    scale: read.scale(),
    wrap: hasAttribute(host, 'wrap'),
    options: String(host.getAttribute('options') ?? ''),
  });

  function take(changed: Name): void {
    const isNews = host.getAttribute(changed) !== seen[changed];
    seen[changed] = host.getAttribute(changed);
    const other = changed === 'angle' ? 'value' : 'angle';
    const name = seen[changed] === null ? other : changed;
    setting = name === 'angle' ? { angle: read.angle() } : settingOfValue(host.getAttribute(name));
    if (isNews) warnOfBadValue(TAG, limits(), setting);
  }

  /** Takes up the changes that the browser has yet to report. */
  function latest(): ArmSetting {
    const hasChanged = (name: Name): boolean => host.getAttribute(name) !== seen[name];
    if (hasChanged('angle') || hasChanged('value'))
      each(inWrittenOrder(host), (name) => hasChanged(name) && take(name));
    return setting;
  }

  return {
    angle: () => angleOfSetting(limits(), latest()),
    value: () => textOfValue(limits(), valueOfSetting(limits(), latest())),
    limits,
    onAttribute(name) {
      if (name !== 'angle' && name !== 'value') return;
      latest();
      take(name);
    },
  };
}
