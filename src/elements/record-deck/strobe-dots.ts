import { html } from 'lit';

/**
 * The dots on the platter's rim, in millimetres. They are shapes, because WebKit does not smooth a gradient, and
 * few enough to be two pixels apart on the smallest deck. At the right speed they stand still, so they need not turn.
 */
export const strobeDots = html`<svg viewBox="-166 -166 332 332" fill="none" aria-hidden="true">
  <circle r="160.2" stroke="#2a2b30" stroke-width="5.6" />
  <circle
    r="160.2"
    pathLength="144"
    stroke="#d9dbe0"
    stroke-width="3"
    stroke-linecap="round"
    stroke-dasharray="0.01 0.99"
  />
</svg>`;
