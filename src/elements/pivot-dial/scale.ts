// The ticks and the labels round a dial.
import { html, svg, type TemplateResult } from 'lit';
import { cosDegrees, sinDegrees } from '../../math/numbers.js';
import { angleOfValue, type ValueRange } from '../../math/value-range.js';
import type { Appearance } from './formats.js';
import { type Label, type LabelLayout, layOutLabels, type PlacedLabel } from './labels.js';
import { labelWriter } from './numbers.js';
import {
  autoTicks,
  countTicks,
  MOST_TICKS,
  NO_TICKS,
  type Ticks,
  ticksEvery,
  ticksForEach,
} from './ticks.js';

/** From an `<option>`. */
export interface Mark {
  value: number;
  label: string;
}

export interface ScaleRequest {
  range: ValueRange;
  appearance: Appearance;
  ticks?: number | 'auto' | 'none';
  names: string[];
  marks: Mark[];
  language: string;
  valueText?: (value: number) => string;
  /** The dial's width. */
  pixels: number;
}

export interface Scale {
  /** What stands round the arc, and what a needle has within it. */
  outside?: TemplateResult;
  inside?: TemplateResult;
  hasLabelsOutside?: boolean;
  /** What is left for the rest, as a percentage of the dial's width. */
  diameter: number;
  dependsOnSize: boolean;
}

/** In a smaller dial these could not be made out. */
const LEAST_PIXELS = { major: 56, minor: 100, labels: 96 };
/** From and to, as shares of the radius. A needle's are inside its arc, and the others' outside. */
const TICK_RADII = {
  inside: { major: [0.92, 0.845], minor: [0.92, 0.885] },
  outside: { major: [0.92, 1], minor: [0.92, 0.96] },
};
const BODY_WITHIN_TICKS = 0.89;
/** Below the middle of a line. */
const BASELINE_EMS = 0.35;

/** Text grows more slowly than the dial, so that a small one can be read and a large one has more labels. */
const labelSizeAt = (pixels: number): number => (100 * (6.5 + 0.028 * pixels)) / pixels;

export const hasTooManyTicks = (range: ValueRange, ticks: ScaleRequest['ticks']): boolean =>
  typeof ticks === 'number' && countTicks(range, ticks) > MOST_TICKS;

function ticksFor({ range, appearance, names, marks, ticks }: ScaleRequest): Ticks {
  const hasNoneByDefault = names.length === 0 && (appearance !== 'needle' || marks.length > 0);
  if (ticks === 'none' || (ticks === undefined && hasNoneByDefault)) return NO_TICKS;
  if (names.length > 0) return ticksForEach(names.length);
  return typeof ticks === 'number' && !hasTooManyTicks(range, ticks)
    ? ticksEvery(range, ticks)
    : autoTicks(range);
}

function labelsFor(request: ScaleRequest, { choices }: Ticks): LabelLayout {
  const { range, names, marks, language, pixels, appearance, valueText } = request;
  const write = valueText ?? labelWriter(language, range);
  const labelOf = (value: number, name: string | undefined = names[value]): Label => ({
    lines: [name ?? `${write(value)}`],
    isName: name !== undefined,
    degrees: angleOfValue(range, value),
  });
  const isReadable = pixels >= LEAST_PIXELS.labels;
  return layOutLabels({
    named: isReadable
      ? marks.filter(({ label }) => label).map(({ value, label }) => labelOf(value, label))
      : [],
    choices: isReadable ? choices.map((values) => values.map((value) => labelOf(value))) : [[]],
    size: labelSizeAt(pixels),
    prefersInside: appearance === 'needle',
  });
}

const pointAt = (degrees: number, radius: number): string =>
  `${(radius * sinDegrees(degrees)).toFixed(2)} ${(-radius * cosDegrees(degrees)).toFixed(2)}`;

function drawTicks(
  range: ValueRange,
  { major, minor }: Ticks,
  place: keyof typeof TICK_RADII,
  radius: number,
): TemplateResult {
  const pathOf = (values: number[], [from, to]: number[]): string =>
    values
      .map((value) => angleOfValue(range, value))
      .map((degrees) => `M${pointAt(degrees, from * radius)}L${pointAt(degrees, to * radius)}`)
      .join('');
  return svg`<path part="minor-ticks" d=${pathOf(minor, TICK_RADII[place].minor)} />
    <path part="ticks" d=${pathOf(major, TICK_RADII[place].major)} />`;
}

const drawLabel = ({ lines, x, y }: PlacedLabel): TemplateResult[] =>
  lines.map((line, index) => {
    const drop = BASELINE_EMS + index - (lines.length - 1) / 2;
    return svg`<text part="label" x=${x} y=${y} dy="${drop}em">${line}</text>`;
  });

const drawLayer = (size: number, ...content: unknown[]): TemplateResult =>
  html`<svg class="scale" viewBox="-50 -50 100 100" font-size=${size} aria-hidden="true">${content}</svg>`;

export function drawScale(given: ScaleRequest): Scale {
  const { range, appearance, pixels } = given;
  const isInRange = ({ value }: Mark): boolean => value >= range.min && value <= range.max;
  const marks = given.names.length > 0 ? [] : given.marks.filter(isInRange).slice(0, MOST_TICKS);
  const request = { ...given, marks };
  const ticks = ticksFor(request);
  const major = [...ticks.major, ...marks.map(({ value }) => value)];
  const dependsOnSize = ticks !== NO_TICKS || marks.length > 0;
  if (!dependsOnSize || pixels < LEAST_PIXELS.major) return { diameter: 100, dependsOnSize };

  const minor = pixels < LEAST_PIXELS.minor ? [] : ticks.minor.filter((value) => !major.includes(value));
  const shown = { ...ticks, major, minor };
  const { labels, size, radius, isInside } = labelsFor(request, ticks);
  const words = labels.map(drawLabel);
  const common = { dependsOnSize, hasLabelsOutside: labels.length > 0 && !isInside };
  if (appearance !== 'needle') {
    const outside = drawLayer(size, drawTicks(range, shown, 'outside', radius), words);
    return { ...common, outside, diameter: 2 * radius * BODY_WITHIN_TICKS };
  }
  return {
    ...common,
    inside: drawLayer(size, drawTicks(range, shown, 'inside', 50), isInside ? words : []),
    outside: isInside ? undefined : drawLayer(size, words),
    diameter: 2 * radius,
  };
}
