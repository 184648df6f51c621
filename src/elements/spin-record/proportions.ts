import { type CSSResult, unsafeCSS } from 'lit';
import { RECORD_DIAMETERS, type RecordSize } from '../../math/record-sizes.js';

/** Half the width of the gap between two tracks, about 1 mm, in percent of a 12 inch disc's radius. */
const HALF_GAP = 0.35;

const gapAt = (radius: number): string[] => [
  `transparent ${radius - 2 * HALF_GAP}%`,
  `#000b ${radius - HALF_GAP}% ${radius + HALF_GAP}%`,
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

function ruleFor(size: RecordSize): string {
  const { disc, musicStart, musicEnd, lockedGroove, paper } = RECORD_DIAMETERS[size];
  const percent = (diameter: number): string => `${(100 * diameter) / disc}%`;
  return `.vinyl.size-${size} {
    --start: ${percent(musicStart)};
    --end: ${percent(musicEnd)};
    --lock: ${percent(lockedGroove)};
    --paper: ${percent(paper)};
    --bands: ${bandsGradient(GAP_RADII[size])};
  }`;
}

/** A rule for each size, with its diameters as percentages. */
export const proportions: CSSResult = unsafeCSS([ruleFor(7), ruleFor(10), ruleFor(12)].join(''));
