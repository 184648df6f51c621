// What turns. Lengths are in hundredths of the wheel's width.
import { html, nothing, svg, type TemplateResult } from 'lit';
import { cosDegrees, sinDegrees } from '../../../math/numbers.js';
import { inkOn } from '../wedges/colors.js';
import type { Wedge, Wedges } from '../wedges/wedge.js';
import { fitLabel, usualWidthOf } from './label-fit.js';

const FACE_RADIUS = 44.5;
export const RIM_RADIUS = 48;
const PEG_RADIUS = (FACE_RADIUS + RIM_RADIUS) / 2;

/** In a thinner wedge, no name could be read at any likely size. */
const LEAST_LABELLED_DEGREES = 1;

/** For an image that has failed to load. */
type OnBroken = (url: string) => void;

const pointAt = (degrees: number, radius = FACE_RADIUS): string =>
  `${(radius * sinDegrees(degrees)).toFixed(3)} ${(-radius * cosDegrees(degrees)).toFixed(3)}`;

/** In two halves, since one arc cannot be a whole circle. */
const arc = (start: number, size: number): string =>
  [0.5, 1].map((share) => `A${FACE_RADIUS} ${FACE_RADIUS} 0 0 1 ${pointAt(start + share * size)}`).join('');

const sector = (start: number, size: number): string => `M0 0L${pointAt(start)}${arc(start, size)}Z`;

const drawWedge = ({ start, size, fill, disabled }: Wedge): TemplateResult =>
  svg`<path part="wedge" class=${disabled ? 'disabled' : ''} d=${sector(start, size)} fill="rgb(${fill.join()})" />`;

/** A line between each two wedges, and a peg on the rim. Both get finer as they crowd. */
function drawEdges(wedges: Wedges): TemplateResult {
  const lines = wedges.map(({ start }) => `M0 0L${pointAt(start)}`).join('');
  const pegs = wedges.map(({ start }) => `M${pointAt(start, PEG_RADIUS)}h0`).join('');
  const fineness = Math.min(1, 24 / wedges.length);
  return svg`<path class="edges" d=${wedges.length > 1 ? lines : ''} stroke-width=${0.3 * fineness} />
    <path part="pegs" d=${pegs} stroke-width=${1.4 * Math.sqrt(fineness)} />`;
}

function drawLabel(wedge: Wedge, usualWidth: number, onBroken: OnBroken): TemplateResult {
  const { start, size, label, image, fill, disabled } = wedge;
  const fit = fitLabel(wedge, usualWidth);
  const style = `--_turn: ${start + size / 2}deg; --_ink: ${inkOn(fill)}; --_size: ${fit.size}cqw;
    --_small-size: ${fit.smallSize}cqw; --_outer: ${fit.outer}cqw; --_longest: ${fit.longest}cqw;
    --_to-centre: ${fit.emsToCentre}em; --_image-size: ${fit.imageSize}cqw`;
  const classes = `spoke ${disabled ? 'disabled' : ''} ${size < LEAST_LABELLED_DEGREES ? 'thin' : ''}`;
  return html`<div class=${classes} role="listitem" .style=${style}>
    <span part="label" class="lines-${fit.lines}" dir="auto">${label}</span>
    ${image ? html`<img part="image" src=${image} alt="" draggable="false" @error=${() => onBroken(image)} />` : nothing}
  </div>`;
}

/** All but a `winner` are shaded for a moment. */
export function drawFace(wedges: Wedges, winner: Wedge | undefined, onBroken: OnBroken): TemplateResult {
  const usualWidth = usualWidthOf(wedges);
  const viewBox = `${-RIM_RADIUS} ${-RIM_RADIUS} ${2 * RIM_RADIUS} ${2 * RIM_RADIUS}`;
  const shade = winner && sector(winner.start + winner.size, 360 - winner.size);
  return html`<svg viewBox=${viewBox} aria-hidden="true">
      <circle class=${wedges.length > 0 ? 'paper' : 'paper empty'} r=${FACE_RADIUS} />
      ${wedges.map(drawWedge)} ${drawEdges(wedges)}
    </svg>
    <div role=${wedges.length > 0 ? 'list' : nothing}>
      ${wedges.map((wedge) => drawLabel(wedge, usualWidth, onBroken))}
    </div>
    ${shade ? html`<svg viewBox=${viewBox} aria-hidden="true"><path part="shade" d=${shade} /></svg>` : nothing}`;
}
