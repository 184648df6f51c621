import { LONG_PLAY_RPM, RECORD_DIAMETERS, type RecordSize } from '../math/record-sizes.js';
import type { Format } from './format.js';
import { MAX_RPM, quantity, RPM_UNITS } from './quantities.js';

export const sizeFormat = /* @__PURE__ */ quantity(
  { '': 1, '"': 1, '″': 1, '”': 1, in: 1, inch: 1, '-inch': 1 },
  (inches) => inches in RECORD_DIAMETERS,
  '7, 10 or 12',
) as Format<RecordSize>;

export const labelSizeFormat = /* @__PURE__ */ quantity(
  { '': 1, '%': 1 },
  (percent) => percent >= 0 && percent <= 80,
  "a percentage of the disc's diameter, from 0 to 80",
);

/** On a record player, everyone says 33 for 33⅓. */
const withLongPlay = ({ accepts, isPastLimit, parse }: Format<number>): Format<number> => ({
  accepts,
  isPastLimit,
  parse: (text) => (/^33(\.3+)?$/.test(`${parse(text)}`) ? LONG_PLAY_RPM : parse(text)),
});

export const cutRpmFormat = /* @__PURE__ */ withLongPlay(
  /* @__PURE__ */ quantity(
    RPM_UNITS,
    (rpm) => rpm > 0 && rpm <= MAX_RPM,
    'a number above 0 and up to 10000, such as 33, 45 or 78',
  ),
);

export const pitchFormat = /* @__PURE__ */ quantity(
  { '': 1, '%': 1 },
  (percent) => Math.abs(percent) <= 8,
  'a percentage from -8 to 8',
);

export const volumeFormat = /* @__PURE__ */ quantity(
  { '': 1, '%': 0.01 },
  (volume) => volume >= 0 && volume <= 1,
  'a number from 0 to 1, or a percentage',
);

export type Preload = 'none' | 'metadata' | 'auto';

/** As on `<audio>`, the bare attribute is `auto`. */
export const preloadFormat: Format<Preload> = {
  accepts: 'none, metadata or auto',
  parse(text) {
    if (text === 'none' || text === 'metadata') return text;
    return text === 'auto' || text === '' ? 'auto' : undefined;
  },
};
