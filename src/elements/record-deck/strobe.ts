import { html, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { cosDegrees, sinDegrees } from '../../math/numbers.js';
import { STROBE_ROWS } from './strobe-rows.js';

type Row = (typeof STROBE_ROWS)[number];

const PLATTER_MM = 332;
/** In the row for pitch 0: few enough to be two pixels apart on the smallest deck. */
const DOTS = 150;
/** A row drifts as this many narrow layers. As one it would be a square that is nearly all empty, and drawn whole at each step. */
const ARCS = 10;

const percent = (mm: number): string => `${(100 * mm) / PLATTER_MM}%`;

/** It is drawn at twelve o'clock, and turned into its place. */
function arcOf({ pitch, radius, dot }: Row, index: number): TemplateResult {
  const dots = Math.round(DOTS / (1 + pitch / 100));
  const [first, last] = [index, index + 1].map((each) => Math.round((each * dots) / ARCS));
  const halfAngle = (180 * (last - first)) / dots;
  const [x, y] = [radius * sinDegrees(halfAngle), -radius * cosDegrees(halfAngle)];
  const [left, top, width, height] = [-x - dot, -radius - dot, 2 * (x + dot), radius + y + 2 * dot];
  const style = `left: ${percent(PLATTER_MM / 2 + left)}; top: ${percent(PLATTER_MM / 2 + top)};
    width: ${percent(width)}; height: ${percent(height)};
    transform-origin: 50% ${(-100 * top) / height}%; transform: rotate(${(180 * (first + last)) / dots}deg)`;
  return html`<svg viewBox="${left} ${top} ${width} ${height}" .style=${style} aria-hidden="true">
    <path
      d="M${-x} ${y}A${radius} ${radius} 0 0 1 ${x} ${y}"
      pathLength=${last - first}
      stroke-width=${dot}
    />
  </svg>`;
}

/** They are shapes, because WebKit does not smooth a gradient. */
export const strobeRows = STROBE_ROWS.map(
  (row) =>
    html`<div class="strobe-row ${classMap({ 'off-pitch': row.pitch !== 0 })}">
      ${Array.from({ length: ARCS }, (_, index) => arcOf(row, index))}
    </div>`,
);
