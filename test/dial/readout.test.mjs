// What a dial says of its value.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Readout } from '../../dist/esm/elements/pivot-dial/readout.js';
import { zoneAt, zonesOf } from '../../dist/esm/elements/pivot-dial/zones.js';
import { angleOfValue } from '../../dist/esm/math/value-range.js';

const wordingOf = ({ language = 'en', unit = '', gaugeStep, ...range }) => ({
  range: { min: 0, max: 100, isLog: false, from: -135, to: 135, ...range },
  names: [],
  language,
  unit,
  step: gaugeStep,
});

describe('the number', () => {
  for (const [what, given, value, expected] of [
    ['has the decimals of its step', { step: 0.5, unit: '°C' }, 21, '21.0°C'],
    ['has no more decimals than it was given', { unit: 'km/h' }, 12, '12 km/h'],
    ["drops a measurement's noise", { unit: '%' }, 100 / 3, '33.3%'],
    ['has as many for a value with less noise', {}, 21.53, '21.5'],
    ['has more decimals in a small range', { max: 1 }, 1 / 3, '0.333'],
    ["has the decimals of a gauge's step", { gaugeStep: 0.01 }, 19.9, '19.90'],
    ['is never minus zero', { min: -100 }, -0.0001, '0.0'],
    ['is never the end of a circle', { max: 360, wraps: true, gaugeStep: 1 }, 359.7, '0'],
    ['may be a year', { max: 3000 }, 1984, '1984'],
    ['is written as Germans do', { language: 'de', max: 50000, step: 0.5 }, 12345.5, '12.345,5'],
    ['has Arabic digits', { language: 'ar-EG' }, 42, '٤٢'],
    ['takes a language with an underscore', { language: 'de_DE' }, 1.5, '1,5'],
  ]) {
    it(what, () => assert.equal(new Readout(wordingOf(given), value).spoken, expected));
  }

  it('on the way to a value is that of the angle, to its last digit', () => {
    const share = fc.integer({ min: 0, max: 1000 }).map((count) => count / 1000);
    const max = fc.constantFrom(2, 240, 20000);
    fc.assert(
      fc.property(max, fc.boolean(), share, (max, isLog, share) => {
        const wording = wordingOf({ min: 1, max, isLog });
        const readout = new Readout(wording, max);
        const value = 1 + share * (max - 1);
        const shown = readout.valueAt(angleOfValue(wording.range, value));
        const decimals = readout.textOf(shown).split('.')[1]?.length ?? 0;
        assert.ok(Math.abs(shown - value) <= 0.5001 * 10 ** -decimals, `${shown} for ${value}`);
        assert.ok(Math.abs(shown - value) <= 0.01 * (max - 1), `${shown} for ${value}`);
      }),
      { seed: 40, numRuns: 500 },
    );
  });
});

describe('zones', () => {
  const VALUES = [0, 30, 50, 70, 100];
  const LETTERS = { optimum: 'G', suboptimum: 'Y', 'even-less-good': 'R' };

  for (const [boundaries, expected] of [
    [{ low: 30, high: 70 }, 'YGGGY'],
    [{ low: 30, high: 70, optimum: 0 }, 'GGYYR'],
    [{ low: 30, high: 70, optimum: 100 }, 'RYYGG'],
    [{ high: 70 }, 'GGGGY'],
    [{ low: 70, high: 30, optimum: 100 }, 'RRRGG'],
    [{ optimum: 10 }, '-----'],
  ]) {
    it(`are green, yellow and red as ${expected} with ${JSON.stringify(boundaries)}`, () => {
      const zones = zonesOf({ min: 0, max: 100 }, boundaries);
      assert.equal(VALUES.map((value) => LETTERS[zoneAt(zones, value)?.kind] ?? '-').join(''), expected);
    });
  }
});
