import { type CSSResult, unsafeCSS } from 'lit';
import { diametersOf, RECORD_DIAMETERS, type RecordShape, type RecordSize } from '../../math/record-sizes.js';

/** Half the width of the gap between two tracks, about 1 mm, in percent of a 12 inch disc's radius. */
const HALF_GAP = 0.35;

const gapAt = (radius: number): string[] => [
  `transparent ${radius - 2 * HALF_GAP}%`,
  `currentColor ${radius - HALF_GAP}% ${radius + HALF_GAP}%`,
  `transparent ${radius + 2 * HALF_GAP}%`,
];

/** Leaves out each gap that would touch the last. Bands that thin cannot be seen, and hundreds crash Firefox. */
export function withoutCrowding(radii: number[]): number[] {
  const kept: number[] = [];
  for (const radius of radii) if (radius - (kept.at(-1) ?? -Infinity) >= 4 * HALF_GAP) kept.push(radius);
  return kept;
}

/** A background layer with a gap at each radius, given in percent of the disc's, from the inside out. */
export function bandsGradient(radii: number[]): string {
  const stops = ['transparent 0', ...radii.flatMap(gapAt), 'transparent'];
  return `radial-gradient(closest-side, ${stops.join(', ')})`;
}

/** Albums get a few tracks; a single has one. */
const GAP_RADII: Record<RecordSize, number[]> = { 7: [], 10: [63, 80], 12: [52, 63, 76, 86] };

/** The custom properties that draw it, as percentages of the disc. The usual gaps keep their places in the music. */
export function proportionsOf(shape: RecordShape): Record<string, string> {
  const { disc, musicStart, musicEnd, lockedGroove, paper } = diametersOf(shape);
  const percent = (diameter: number): number => (100 * diameter) / disc;
  const squeeze = (musicStart - musicEnd) / (musicStart - RECORD_DIAMETERS[shape.size].musicEnd);
  const gaps = GAP_RADII[shape.size].map(
    (radius) => percent(musicStart) - squeeze * (percent(musicStart) - radius),
  );
  return {
    '--start': `${percent(musicStart)}%`,
    '--end': `${percent(musicEnd)}%`,
    '--lock': `${percent(lockedGroove)}%`,
    '--paper': `${percent(paper)}%`,
    '--bands': bandsGradient(gaps),
  };
}

function ruleFor(size: RecordSize): string {
  const declarations = Object.entries(proportionsOf({ size })).map(([name, value]) => `${name}: ${value};`);
  return `.vinyl.size-${size} { ${declarations.join('')} }`;
}

/** A rule for each size with its usual label, which spares most records a style of their own. */
export const proportions: CSSResult = unsafeCSS([ruleFor(7), ruleFor(10), ruleFor(12)].join(''));
