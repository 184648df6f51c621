import type { Format } from '../../attributes/format.js';
import { oneOf } from '../../attributes/keywords.js';
import { angleFormat } from '../../attributes/quantities.js';
import { valueStepFormat } from '../../attributes/value-range.js';

export type Appearance = 'ring' | 'knob' | 'needle';

export const appearanceFormat = /* @__PURE__ */ oneOf('ring', 'knob', 'needle');

const positiveOr = <const Word extends string>(...words: Word[]): Format<number | Word> => ({
  parse: (text) => words.find((word) => word === text) ?? valueStepFormat.parse(text),
  accepts: `${words.join(', ')} or a number above 0`,
});

export const dialStepFormat = /* @__PURE__ */ positiveOr('any');
export const ticksFormat = /* @__PURE__ */ positiveOr('auto', 'none');

export const sweepFormat: Format<number> = {
  parse(text) {
    const degrees = angleFormat.parse(text) ?? NaN;
    return degrees >= 1 && degrees <= 360 ? degrees : undefined;
  },
  accepts: 'an angle from 1 to 360, such as 180 or 0.5turn',
};
