import { type CSSResult, unsafeCSS } from 'lit';
import { RECORD_DIAMETERS } from '../../math/record-sizes.js';

/** Half the width of the gap between two tracks, about 1 mm, in percent of a 12 inch disc's radius. */
const HALF_GAP = 0.35;

/** A background layer with a gap at each radius, given in percent of the disc's, from the inside out. */
export const bandsGradient = (radii: number[]): string =>
  `radial-gradient(closest-side,#0000 0${radii
    .map(
      (at) =>
        `,#0000 ${at - 2 * HALF_GAP}%,#000b ${at - HALF_GAP}% ${at + HALF_GAP}%,#0000 ${at + 2 * HALF_GAP}%`,
    )
    .join('')},#0000)`;

/** A rule for each size, with its diameters as percentages. Albums get a few tracks; a single has one. */
export const proportions: CSSResult = unsafeCSS(
  Object.entries(RECORD_DIAMETERS)
    .map(([inches, { disc, musicStart, musicEnd, lockedGroove, paper }]) => {
      const percent = (diameter: number): string => `${(100 * diameter) / disc}%`;
      return `.vinyl.size-${inches}{--start:${percent(musicStart)};--end:${percent(musicEnd)};--lock:${percent(lockedGroove)};--paper:${percent(paper)}}`;
    })
    .join('') +
    `.size-12{--bands:${bandsGradient([52, 63, 76, 86])}}.size-10{--bands:${bandsGradient([63, 80])}}`,
);
