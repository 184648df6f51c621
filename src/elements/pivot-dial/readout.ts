// A dial's value in words.
import { allowedValue, exactValueOfAngle, type ValueRange } from '../../math/value-range.js';
import { decimalsFor, numberWriter, usualDecimalsAt } from './numbers.js';
import { widthOf } from '../shared/text-width.js';

export interface Wording {
  range: ValueRange;
  names: string[];
  language: string;
  unit: string;
  /** A gauge's, which gives its decimals and does not round its value. */
  step?: number;
  valueText?: (value: number) => string;
}

/** Of the number's size. */
const UNIT_SCALE = 0.5;

/** A short unit follows the number, and a longer one stands under it. */
export function placeOfUnit(unit: string): 'raised' | 'beside' | 'under' {
  if ([...unit].length > 2) return 'under';
  return unit.startsWith('°') ? 'raised' : 'beside';
}

/** The page's own words and the names of options have none. */
export const unitOf = ({ unit, names, valueText }: Wording): string =>
  valueText || names.length > 0 ? '' : unit;

/** Writes a value, and those on the way to it. */
export class Readout {
  readonly target: number;
  readonly #wording: Wording;
  readonly #decimals: number;
  /** By their decimals. */
  readonly #writers: ((value: number) => string)[] = [];

  constructor(wording: Wording, target: number) {
    this.target = target;
    this.#wording = wording;
    this.#decimals = decimalsFor(wording.range, target, wording.step);
  }

  /** For screen readers. */
  get spoken(): string {
    const unit = unitOf(this.#wording);
    return this.textOf(this.target) + (/^([°%]|$)/.test(unit) ? unit : ` ${unit}`);
  }

  /** The value to show at an angle on the way. */
  valueAt(degrees: number): number {
    const { range } = this.#wording;
    const exact = exactValueOfAngle(range, degrees);
    return range.step ? allowedValue(range, exact) : this.#rounded(exact);
  }

  textOf(value: number): string {
    const { valueText, names } = this.#wording;
    return valueText ? `${valueText(value)}` : (names[value] ?? this.#write(value));
  }

  /** In em, with any unit beside it. */
  widthOf(text: string): number {
    const unit = unitOf(this.#wording);
    return widthOf(text) + (placeOfUnit(unit) === 'under' ? 0 : UNIT_SCALE * widthOf(unit));
  }

  /** On the way to a round number it needs more than that has, or it would lag behind the arc. */
  #decimalsAt(value: number): number {
    const { range, step } = this.#wording;
    const needed = range.step || step || value === this.target ? 0 : usualDecimalsAt(range, value);
    return Math.max(this.#decimals, needed);
  }

  #write(value: number): string {
    const decimals = this.#decimalsAt(value);
    this.#writers[decimals] ??= numberWriter(this.#wording.language, decimals);
    return this.#writers[decimals](this.#rounded(value));
  }

  /** A compass that rounds up to 360 reads 0. */
  #rounded(value: number): number {
    const { range } = this.#wording;
    const rounded = Number(value.toFixed(Math.min(this.#decimalsAt(value), 100)));
    return range.wraps && rounded >= range.max ? range.min : rounded;
  }
}
