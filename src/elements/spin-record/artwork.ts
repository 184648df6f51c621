// The label is 100 units wide. Looks are attributes, not styles, so that a copy for the frame stack has them.
import { DEGREES_PER_RADIAN } from '../../math/numbers.js';
import { HOLE_DIAMETER, RECORD_DIAMETERS, type RecordSize } from '../../math/record-sizes.js';
import { shape } from '../shared/dom.js';
import { fitText, widthInEms } from './label-text.js';

/** The middle of the band that the text runs along. */
const TEXT_RADIUS = 36;

/** A thin ring, and a sun setting over water: it shows at a glance, and at 32 px, that the record turns. */
const EMBLEM =
  'M0-47a47 47 0 1 0 .1 0zv.6a46.4 46.4 0 1 1-.1 0z' +
  'M-23 0a23 23 0 0 1 46 0zm.2 2.6h45.6l-.8 4.2h-44zm1.9 7h41.8l-1.8 3.2h-38.2zm4.2 6.2h33.4l-2.4 2.2h-28.6zm7.4 5.2h18.6l-4 1.3h-10.6z';

/** Hebrew, Arabic and the Indic scripts, whose letters WebKit disorders or parts when they follow a path. */
const SHAPED = /[\u0590-\u0dff]/;
const BETWEEN_SHAPED_WORDS = / (?=[\u0590-\u0dff])|(?<=[\u0590-\u0dff]) /;
const RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff]/u;
/** The longest straight word that stays inside the band. */
const MAX_CHORD = 46;

type Side = 1 | -1;

const baseline = (side: Side, size: number): number => TEXT_RADIUS - side * size * 0.35;
const textLook = (size: number): Record<string, string | number> => ({
  'font-size': size,
  'font-weight': 600,
  'text-anchor': 'middle',
});

/** Bends a line between its words, each of which stays straight. */
function wordsOnArc(line: string, side: Side, fittedSize: number): SVGElement[] {
  const words = line.split(BETWEEN_SHAPED_WORDS);
  const size = Math.min(fittedSize, ...words.map((word) => MAX_CHORD / widthInEms(word)));
  const radius = baseline(side, size);
  const degreesPerEm = ((RIGHT_TO_LEFT.test(line) ? -side : side) * size * DEGREES_PER_RADIAN) / radius;
  let ems = -widthInEms(`${line} `) / 2;
  return words.map((word) => {
    const width = widthInEms(`${word} `);
    ems += width;
    return shape(
      'text',
      { ...textLook(size), y: -side * radius, transform: `rotate(${(ems - width / 2) * degreesPerEm})` },
      word,
    );
  });
}

/** A line of text centred on the top (`side` 1) or the bottom (-1), upright in both. */
function curvedText(text: string, side: Side, room: number, maxSize: number): SVGElement[] {
  if (!text) return [];
  const [line, size] = fitText(text, room, maxSize);
  if (SHAPED.test(line)) return wordsOnArc(line, side, size);
  const radius = baseline(side, size);
  const arc = `A${radius} ${radius} 0 0 ${+(side > 0)} 0`;
  return [
    shape('path', {
      id: `arc${side}`,
      fill: 'none',
      d: `M0 ${side * radius}${arc} ${-side * radius}${arc} ${side * radius}`,
    }),
    shape('text', textLook(size), shape('textPath', { href: `#arc${side}`, startOffset: '50%' }, line)),
  ];
}

/** Keeps text readable on any cover. */
const textBand = (): SVGElement =>
  shape('circle', { r: 39, fill: 'none', stroke: '#0009', 'stroke-width': 23 });

export const labelPrint = (title: string, artist: string, onCover: boolean, size: RecordSize): SVGElement =>
  shape(
    'svg',
    { viewBox: '-50 -50 100 100', fill: 'currentColor', 'aria-hidden': 'true' },
    onCover ? (title || artist) && textBand() : shape('path', { d: EMBLEM }),
    ...curvedText(title, 1, artist ? 112 : 165, 11),
    ...curvedText(artist, -1, title ? 84 : 150, 8),
    shape('circle', { r: (50 * HOLE_DIAMETER) / RECORD_DIAMETERS[size].paper, fill: '#151517' }),
  );
