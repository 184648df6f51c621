import { html } from 'lit';
import { STROBE_ROWS } from './strobe-rows.js';

/** In the row for pitch 0: few enough to be two pixels apart on the smallest deck. */
const DOTS = 150;

/** They are shapes, because WebKit does not smooth a gradient, and each a picture of its own, for the compositor to turn. */
export const strobeRows = STROBE_ROWS.map(
  ({ pitch, radius, dot }) =>
    html`<svg class=${pitch ? 'off-pitch' : ''} viewBox="-166 -166 332 332" aria-hidden="true">
      <circle r=${radius} pathLength=${Math.round(DOTS / (1 + pitch / 100))} stroke-width=${dot} />
    </svg>`,
);
