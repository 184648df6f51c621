import type { Format } from './format.js';
import { quantity } from './quantities.js';

/** The seconds in `90`, `1:30.5` or `1:02:03`. NaN for anything else. */
export const secondsIn = (text: string): number =>
  /^(\d+:){0,2}\d+(\.\d*)?$/.test(text)
    ? text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0)
    : NaN;

const plainSeconds = /* @__PURE__ */ quantity({ '': 1, s: 1 }, (seconds) => seconds >= 0, '');

export const secondsFormat: Format<number> = {
  accepts: 'seconds, or a time such as 3:07',
  parse: (text) => (secondsIn(text) >= 0 ? secondsIn(text) : plainSeconds.parse(text)),
};
