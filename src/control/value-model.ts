import {
  angleOfSetting,
  type ArmSetting,
  textOfValue,
  valueOfSetting,
  withinLimits,
} from '../attributes/arm-setting.js';
import { namesIn } from '../attributes/options.js';
import { rangeOf, type RangeSettings, sweepOf } from '../attributes/value-range.js';
import { nearestTurn, roundDegrees } from '../math/numbers.js';
import { allowedValue, steppedValue, valueOfAngle } from '../math/value-range.js';

/** `step` is an angle. */
export type ValueSettings = RangeSettings & { step?: number };

export type SetBy = 'markup' | 'script' | 'visitor';

export interface ValueOwner {
  /** Where it is drawn now, with its whole turns. */
  findDrawnAngle(): number;
  onChange(): void;
}

/** A knob's or a gauge's value, and the angle that shows it. It reads its settings afresh each time, and knows no DOM. */
export class ValueModel {
  readonly settings: ValueSettings;
  readonly #owner: ValueOwner;
  #setting: ArmSetting = {};
  #setBy: SetBy = 'markup';
  /** With `wrap`, it heads for its angle in the turn that is nearest to this one. */
  #near = 0;

  constructor(settings: ValueSettings, owner: ValueOwner) {
    this.settings = settings;
    this.#owner = owner;
  }

  /** The angle or the value that was given last. */
  get setting(): ArmSetting {
    return this.#setting;
  }

  get setBy(): SetBy {
    return this.#setBy;
  }

  /** Within its limits, or with `wrap` within one turn. */
  get angle(): number {
    return angleOfSetting(this.settings, this.#setting);
  }

  /** The angle to head for. With `wrap` too, it counts whole turns. */
  get target(): number {
    return this.settings.wrap ? nearestTurn(this.angle, this.#near) : this.angle;
  }

  /** With `options`, the index. */
  get number(): number {
    return valueOfSetting(this.settings, this.#setting);
  }

  /** As a form submits it. */
  get text(): string {
    return textOfValue(this.settings, this.number);
  }

  /** The least and the greatest `number`. Without a range or bounds they are a turn apart, or as far as it has gone. */
  get ends(): [low: number, high: number] {
    const { min, max, wrap, options } = this.settings;
    const range = rangeOf(this.settings);
    const count = namesIn(options).length;
    if (range) return [range.min, count > 0 ? count - 1 : range.max];
    if (wrap) {
      const { from, to } = sweepOf(this.settings);
      return [Math.min(from, to), Math.max(from, to)];
    }
    const low = min ?? Math.min((max ?? 360) - 360, this.angle);
    return [low, Math.max(low, max ?? Math.max((min ?? 0) + 360, this.angle))];
  }

  /** An option is kept by its name, so that it stays chosen when the others change. */
  settingOfNumber(value: number): ArmSetting {
    const names = namesIn(this.settings.options);
    return {
      value,
      text: names.length > 0 ? names[allowedValue(rangeOf(this.settings)!, value)] : undefined,
    };
  }

  set(setting: ArmSetting, setBy: SetBy): void {
    this.#set(setting, setBy, this.#owner.findDrawnAngle());
  }

  setNumber(value: number, setBy: SetBy): void {
    this.set(this.settingOfNumber(value), setBy);
  }

  /** For a pointer. A detent gives its `exactValue`, which the angle would give only to three figures. */
  turnTo(degrees: number, exactValue?: number): void {
    // Taking hold must not nudge an angle that script set between two steps.
    if (exactValue === undefined && degrees === this.target) return;
    const setting = exactValue === undefined ? this.#settingAt(degrees) : this.settingOfNumber(exactValue);
    this.#set(setting, 'visitor', degrees);
  }

  /** For keys. Infinite steps go to an end. */
  stepBy(steps: number): void {
    // It may not have arrived yet, and has to go on the way that the key says.
    this.#set(this.#settingAfter(steps), 'visitor', this.target + (isFinite(steps) ? Math.sign(steps) : 0));
  }

  /** Call it once the settings are complete, so that turning `wrap` on later leaves it in its present turn. */
  noteTurn(): void {
    if (!this.settings.wrap) this.#near = this.angle;
  }

  #set(setting: ArmSetting, setBy: SetBy, near: number): void {
    this.#setting = setting;
    this.#setBy = setBy;
    this.#near = near;
    this.#owner.onChange();
  }

  /** The nearest place that a pointer or a key may leave it at. */
  #settingAt(degrees: number): ArmSetting {
    const range = rangeOf(this.settings);
    const { step, min = range?.from ?? 0 } = this.settings;
    const snapped = step ? min + Math.round((degrees - min) / step) * step : degrees;
    const angle = withinLimits(this.settings, roundDegrees(snapped));
    return range ? this.settingOfNumber(valueOfAngle(range, angle)) : { angle };
  }

  #settingAfter(steps: number): ArmSetting {
    const range = rangeOf(this.settings);
    if (range) return this.settingOfNumber(steppedValue(range, this.number, steps, this.settings.step));
    const { step = 1, wrap } = this.settings;
    if (isFinite(steps)) return this.#settingAt(this.angle + steps * step);
    const [low, high] = this.ends;
    return { angle: steps < 0 ? low : high - (wrap ? step : 0) };
  }
}
