import { tryValue } from '../../attributes/format.js';
import { namesIn } from '../../attributes/options.js';
import { numberFormat, rangeOf } from '../../attributes/value-range.js';
import type { ValueSettings } from '../../control/value-model.js';
import type { ValueRange } from '../../math/value-range.js';

export interface DialAttributes {
  min?: number;
  max?: number;
  step?: number | 'any';
  scale: 'linear' | 'log';
  sweep: number;
  startAngle?: number;
  wrap: boolean;
  options: string;
  interactive: boolean;
  defaultValue: string;
}

/** The default `max` of an `<input type="range">` and of a `<meter>`. */
const USUAL_MAX = { slider: 100, gauge: 1 };

/** A dial's attributes as a value model reads them. The defaults are a slider's if it is interactive, and else a meter's. */
export class DialSettings implements ValueSettings {
  readonly #dial: DialAttributes;

  constructor(dial: DialAttributes) {
    this.#dial = dial;
  }

  /** Unlike an arm, a dial always has one. */
  get range(): ValueRange {
    return rangeOf(this)!;
  }

  get valueMin(): number {
    return this.#dial.min ?? 0;
  }

  /** Whether it has no `max`, and the default is not above `min`. */
  get lacksMax(): boolean {
    return this.#dial.max === undefined && this.#usualMax <= this.valueMin;
  }

  /** Whether `max` is not above `min`, which is then the only value. */
  get isEmpty(): boolean {
    return (this.#dial.max ?? Infinity) <= this.valueMin;
  }

  get valueMax(): number {
    const { valueMin, lacksMax, isEmpty } = this;
    if (!lacksMax && !isEmpty) return this.#dial.max ?? this.#usualMax;
    // A large `min` would swallow a small sum.
    return valueMin + Math.max(this.#usualMax, Math.abs(valueMin));
  }

  get #usualMax(): number {
    return this.#dial.interactive ? USUAL_MAX.slider : USUAL_MAX.gauge;
  }

  get valueStep(): number | undefined {
    // The arc needs two ends, so the second value is put beyond it.
    if (this.isEmpty) return 3 * Math.ceil(this.valueMax - this.valueMin);
    const { interactive, scale, step = scale === 'log' ? 'any' : 1 } = this.#dial;
    return interactive && step !== 'any' ? step : undefined;
  }

  /** A page that asks for any value wants finer ones than the default step gives. */
  get digits(): number | undefined {
    return this.#dial.step === 'any' ? 4 : undefined;
  }

  /** Without `min`, an `<input>` counts its steps from the `value` attribute. */
  get stepBase(): number | undefined {
    const { min, defaultValue } = this.#dial;
    const base =
      min === undefined && this.valueStep && !this.isEmpty ? tryValue(numberFormat, defaultValue) : undefined;
    return base !== undefined && base >= 0 && base <= this.valueMax ? base : undefined;
  }

  get usualValue(): number {
    const { interactive, wrap, scale } = this.#dial;
    const { valueMin, valueMax } = this;
    if (!interactive) return 0;
    if (wrap) return valueMin;
    return scale === 'log' && valueMin > 0 ? Math.sqrt(valueMin * valueMax) : (valueMin + valueMax) / 2;
  }

  get min(): number {
    const { startAngle, wrap, sweep } = this.#dial;
    return startAngle ?? (wrap ? 0 : -sweep / 2);
  }

  get max(): number {
    return this.min + this.#dial.sweep;
  }

  get scale(): string {
    return this.#dial.scale;
  }

  get wrap(): boolean {
    return this.#dial.wrap;
  }

  get options(): string {
    return this.names.length > 0 ? this.#dial.options : '';
  }

  get names(): string[] {
    return namesIn(this.#dial.options);
  }
}
