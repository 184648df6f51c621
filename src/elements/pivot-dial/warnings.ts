import { warnOf, warnOfDefault } from '../../attributes/format.js';
import type { DialAttributes, DialSettings } from './dial-settings.js';
import { hasTooManyTicks, type ScaleRequest } from './scale.js';
import { MOST_TICKS } from './ticks.js';

type Dial = DialAttributes & Pick<ScaleRequest, 'ticks'> & { localName: string };

/** Tells of attributes that do not go together, once for as long as they stay so. */
export class Warnings {
  readonly #dial: Dial;
  readonly #settings: DialSettings;
  #told = new Set<string>();
  #hasToldOfMax = false;

  constructor(dial: Dial, settings: DialSettings) {
    this.#dial = dial;
    this.#settings = settings;
  }

  /** Call it once all the attributes are there. */
  checkAttributes(): void {
    const { localName, max, scale, options, ticks } = this.#dial;
    const { range, names, valueMin, lacksMax } = this.#settings;
    const earlier = this.#told;
    this.#told = new Set();
    const tell = (name: string, given: unknown, advice: string): void => {
      const key = `${name}=${given}`;
      if (!earlier.has(key)) warnOfDefault(localName, name, `${given}`, advice);
      this.#told.add(key);
    };
    if (names.length > 0) return;
    if (options) tell('options', options, 'Give two or more names, with commas between.');
    if (lacksMax || max! < valueMin) tell('max', max ?? '', `It has to be above min, which is ${valueMin}.`);
    if (scale === 'log' && !range.isLog) tell('scale', scale, 'It needs a min above 0.');
    if (hasTooManyTicks(range, ticks)) tell('ticks', ticks, `The range has room for ${MOST_TICKS} ticks.`);
  }

  /** A gauge's default range surprises those who do not know a `<meter>`'s. */
  checkValue(value = 0): void {
    const { localName, max, interactive } = this.#dial;
    const { valueMax, names, lacksMax } = this.#settings;
    const hasDefaultMax = max === undefined && !lacksMax && names.length === 0;
    if (interactive || !hasDefaultMax || value <= valueMax || this.#hasToldOfMax) return;
    this.#hasToldOfMax = true;
    warnOf(
      localName,
      `shows ${valueMax} for value="${value}", since that is the default max, as on <meter>. Set max.`,
    );
  }
}
