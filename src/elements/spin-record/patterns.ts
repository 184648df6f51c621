// What the second colour does in the first. The disc has a radius of 100 units, and the colour is `currentColor`.
import { html, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { Vinyl } from '../../attributes/keywords.js';
import { cosDegrees, sinDegrees } from '../../math/numbers.js';
import { seededRandom } from '../../math/seeded-random.js';

type Between = (low: number, high: number) => number;

const pointAt = (radius: number, degrees: number): string =>
  `${(radius * cosDegrees(degrees)).toFixed(2)} ${(radius * sinDegrees(degrees)).toFixed(2)}`;

const several = (count: number, draw: () => string): string => Array.from({ length: count }, draw).join('');

/** The noise's levels become clouds and veins, and a second noise stirs them. */
function marble(between: Between): SVGTemplateResult {
  const [veins, stir] = [0, 1].map(() => Math.floor(between(1, 10_000)));
  return svg`<filter id="marble" x="-15%" y="-15%" width="130%" height="130%" color-interpolation-filters="sRGB">
      <feTurbulence type="fractalNoise" baseFrequency="0.006 0.02" numOctaves="5" seed=${veins} />
      <feComponentTransfer result="veins"><feFuncA type="table" tableValues="0 0 0 .5 .9 .3 0 0 .12 .75 .1 0 .05 .4 .95 .5 .1 0 0 0" /></feComponentTransfer>
      <feTurbulence type="fractalNoise" baseFrequency="0.011" numOctaves="2" seed=${stir} />
      <feDisplacementMap in="veins" scale="70" xChannelSelector="R" yChannelSelector="G" />
      <feGaussianBlur stdDeviation="0.35" />
      <feComposite in="SourceGraphic" operator="in" />
    </filter>
    <circle r="100" filter="url(#marble)" transform="rotate(${between(0, 360)})" />`;
}

/** The press squeezes each grain outwards, into a streak with a round head. */
function splatter(between: Between): SVGTemplateResult {
  function streak(widest: number, longest: number): string {
    const degrees = between(0, 360);
    const head = between(40, 112);
    const tail = head - between(0.3, 1) * longest * (head / 100);
    const half = between(0.25, 1) * widest;
    const [left, right] = [-half, half].map((side) => pointAt(head, degrees + side));
    const tip = head * (1 + half / 14);
    return `M${pointAt(tail, degrees)}L${left}C${pointAt(tip, degrees - half)} ${pointAt(tip, degrees + half)} ${right}z`;
  }
  return svg`<path opacity=".45" d=${several(110, () => streak(0.7, 60))} />
    <path d=${several(45, () => streak(2.2, 62)) + several(110, () => streak(0.8, 30)) + several(130, () => streak(0.55, 5))} />`;
}

/** Two halves that have flowed a little into each other. */
function split(between: Between): SVGTemplateResult {
  const edge = Array.from({ length: 5 }, (_, index) => {
    const y = -60 + 40 * index;
    return `S${between(-2.5, 2.5).toFixed(2)} ${y - 18} ${between(-1.5, 1.5).toFixed(2)} ${y}`;
  });
  const half = `M0-100${edge.join('')}H110V-100z`;
  return svg`<g transform="rotate(${between(-35, 35)})" stroke="currentColor">
    <path d=${half} stroke-width="3" stroke-opacity=".2" /><path d=${half} stroke-width="1.2" stroke-opacity=".35" /></g>`;
}

const PATTERNS = { marble, splatter, split };

export function pattern(vinyl: Exclude<Vinyl, 'solid'>, title: string): TemplateResult {
  const random = seededRandom(title);
  const shapes = PATTERNS[vinyl]((low, high) => low + (high - low) * random());
  return html`<svg class="pattern" viewBox="-100 -100 200 200" fill="currentColor" aria-hidden="true">
    ${shapes}
  </svg>`;
}
