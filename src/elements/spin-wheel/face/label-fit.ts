// Lengths are in hundredths of the wheel's width, and the widths of texts in em.
import { clamp, tanDegrees } from '../../../math/numbers.js';
import { widthOf } from '../../shared/text-width.js';
import type { Wedge, Wedges } from '../wedges/wedge.js';

/** Where labels end, short of the marker's tip, and how near they come to the centre. */
export const OUTER_RADIUS = 40;
const INNER_RADIUS = 11.5;

/** From a wedge of the first angle to one of the second, text grows, and moves from the rim to the middle. */
const ROOMY_DEGREES = [36, 120];
const LARGEST_TEXT = [4.8, 7];
const LARGEST_IMAGE = 15;
/** The height in em that the letters of one line need, and of two. */
const HEIGHTS = { 1: 1.05, 2: 2.3 };
/** Names up to a width in this range share one size. */
const USUAL_WIDTHS = [4, 8];
/** Any name may shrink to the size for the first width. On a large wheel it can still be read at the second. */
const LONG_WIDTHS = [9, 18];
/** A name with no space may be broken anywhere from this width on. */
const BREAKABLE_WIDTH = 12;
/** A second line has to make the text this much larger. */
const WORTH_A_LINE = 1.15;

export interface LabelFit {
  lines: 1 | 2;
  /** The size at which the text fits, and the least that it may have on a small wheel. */
  size: number;
  smallSize: number;
  /** Where the text ends. It is at most `longest`, and keeps so many em from the centre that the wedge is wide enough. */
  outer: number;
  longest: number;
  emsToCentre: number;
  imageSize: number;
}

/** The width that three names in four keep within. */
export function usualWidthOf(wedges: Wedges): number {
  const widths = wedges.map(({ label }) => widthOf(label)).sort((a, b) => a - b);
  return clamp(widths[Math.floor(0.75 * (widths.length - 1))] ?? 0, USUAL_WIDTHS[0], USUAL_WIDTHS[1]);
}

/** Of the longer line, where the text is best broken. */
export function widthOnTwoLines(text: string): number {
  const whole = widthOf(text);
  if (!text.includes(' ')) return whole < BREAKABLE_WIDTH ? whole : whole / 2 + 1;
  let [first, best] = [0, whole];
  for (const word of text.split(' ')) {
    first += widthOf(`${word} `);
    best = Math.min(best, Math.max(first, whole - first));
  }
  return best;
}

/** The name runs along the middle of the wedge, and any image lies between it and the rim. */
export function fitLabel({ size: degrees, label, image }: Wedge, usualWidth: number): LabelFit {
  // How much wider the wedge gets for each unit from the centre.
  const spread = 2 * tanDegrees(Math.min(degrees, ROOMY_DEGREES[1]) / 2);
  const room = clamp((degrees - ROOMY_DEGREES[0]) / (ROOMY_DEGREES[1] - ROOMY_DEGREES[0]), 0, 1);
  const largestImage = label ? 0.6 * LARGEST_IMAGE : LARGEST_IMAGE;
  const imageSize = image ? Math.min(largestImage, (0.9 * OUTER_RADIUS * spread) / (1 + spread)) : 0;
  const outer = OUTER_RADIUS - 1.12 * imageSize;
  const longest = outer - INNER_RADIUS;
  const toRoomy = (from: number, to: number): number => from + room * (to - from);
  const largest = toRoomy(LARGEST_TEXT[0], LARGEST_TEXT[1]);

  function fit(width: number, lines: 1 | 2): LabelFit {
    const emsToCentre = HEIGHTS[lines] / spread;
    const sizeFor = (ems: number, end: number): number =>
      Math.min(largest, (end - INNER_RADIUS) / ems, end / (ems + emsToCentre));
    const usualSize = sizeFor(toRoomy(usualWidth, USUAL_WIDTHS[0]), OUTER_RADIUS);
    const size = Math.min(usualSize, sizeFor(Math.min(width, LONG_WIDTHS[1]), outer));
    const inset = image ? 0 : (room * Math.max(0, longest - width * size)) / 2;
    const smallSize = sizeFor(LONG_WIDTHS[0], OUTER_RADIUS);
    return { lines, size, smallSize, outer: outer - inset, longest: longest - inset, emsToCentre, imageSize };
  }

  const [width, brokenWidth] = [widthOf(label), widthOnTwoLines(label)];
  const [one, two] = [fit(width, 1), fit(brokenWidth, 2)];
  // A name that is cut short shows more of itself on two lines of the same size.
  const gain = width > LONG_WIDTHS[1] ? 1 : WORTH_A_LINE;
  return brokenWidth < width && two.size >= gain * one.size ? two : one;
}
