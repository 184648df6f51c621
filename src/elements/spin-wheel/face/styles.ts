import { css } from 'lit';
import { FULL_LIMIT } from '../../shared/picture-like.styles.js';
import { state } from '../../shared/states.js';
import { RIM_RADIUS } from './face.js';
import { OUTER_RADIUS } from './label-fit.js';

// Our own custom properties start with an underscore, since the page's hub and marker inherit them.

const clampedLines = css`
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: anywhere;
  text-align: center;
  -webkit-box-orient: vertical;
`;

const box = css`
  :host {
    max-width: ${FULL_LIMIT};
    aspect-ratio: auto 1;
    break-inside: avoid;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
    -webkit-tap-highlight-color: transparent;
  }
  .natural-width {
    --ratio: 1;
    --height: 360px;
    grid-template-columns: minmax(0, 360px);
  }
  .stage {
    aspect-ratio: 1;
    border-radius: 50%;
    font-family: inherit;
    font-weight: 600;
    /* The colours tell the wedges apart, as an image's would. */
    forced-color-adjust: none;
  }
  :host([interactive]:is([disabled], ${state('spinning')})) .stage {
    cursor: default;
  }
  .body,
  .aimed {
    position: absolute;
    inset: 0;
    border-radius: 50%;
  }
  .body {
    container-type: size;
  }
  .aimed {
    transform: rotate(var(--_marker));
  }
  .sealed .rotor,
  [part='rim'] {
    position: absolute;
    inset: ${50 - RIM_RADIUS}%;
    width: auto;
    height: auto;
    border-radius: 50%;
  }
  [part='rim'] {
    background: #1d1c22;
    box-shadow:
      0 0 0 1px #8889,
      0 0.6cqw 1.4cqw #0004;
  }
`;

const face = css`
  .rotor svg {
    position: absolute;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  .paper {
    fill: #fff;
  }
  .empty {
    fill: #e4e1db;
  }
  [part='wedge'].disabled {
    fill-opacity: 0.22;
  }
  .edges {
    stroke: #1d1c22;
  }
  [part='pegs'] {
    stroke: #fbeed3;
    stroke-linecap: round;
  }
  [part='shade'] {
    fill: #1d1c2280;
    opacity: 0;
    animation: spotlight 2.5s;
  }
  @keyframes spotlight {
    10%,
    70% {
      opacity: 1;
    }
  }
`;

const labels = css`
  /* A line from the centre along the middle of a wedge. */
  .spoke {
    position: absolute;
    top: 50%;
    left: 50%;
    color: var(--_ink);
    transform: rotate(calc(var(--_turn) - 90deg));
    transform-origin: 0 0;
    pointer-events: none;
  }
  .spoke.disabled {
    color: #444;
  }
  .spoke.thin {
    opacity: 0;
  }
  [part='label'] {
    position: absolute;
    top: 0;
    right: calc(-1 * var(--_outer));
    width: max-content;
    max-width: min(var(--_longest), var(--_outer) - var(--_to-centre));
    overflow: hidden;
    /* It shrinks only as far as it can still be read. */
    font-size: max(var(--_size), min(10px, var(--_small-size)));
    transform: translateY(-50%);
  }
  .lines-1 {
    line-height: 1.6;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .lines-2 {
    ${clampedLines}
    -webkit-line-clamp: 2;
    line-height: 1.2;
  }
  .marker-left [part='label'] {
    transform: translateY(-50%) rotate(180deg);
  }
  .disabled [part='label'] {
    text-decoration: line-through;
  }
  [part='image'] {
    position: absolute;
    top: calc(var(--_image-size) / -2);
    right: ${-OUTER_RADIUS}cqw;
    width: var(--_image-size);
    height: var(--_image-size);
    object-fit: contain;
    /* Upright under the marker. */
    transform: rotate(calc(90deg - var(--_marker)));
  }
  .disabled [part='image'] {
    opacity: 0.4;
  }
`;

const marker = css`
  [part='marker'] {
    position: absolute;
    top: 0;
    left: 46.5cqw;
    display: flex;
    justify-content: center;
    width: 7cqw;
    height: 9.1cqw;
    color: #fff;
    font-size: 7cqw;
    line-height: 1;
    transform-origin: 50% 3.5cqw;
  }
  [part='marker'] svg {
    width: 100%;
    overflow: visible;
    fill: currentColor;
    stroke: #1d1c22;
    stroke-width: 0.8;
    stroke-linejoin: round;
  }
  [part='marker'] circle {
    fill: #c9402a;
    stroke: none;
  }
`;

const hub = css`
  [part='hub'] {
    position: absolute;
    inset: 40.5cqw;
    display: flex;
    box-sizing: border-box;
    align-items: center;
    justify-content: center;
    width: 19cqw;
    height: 19cqw;
    margin: 0;
    padding: 0;
    border: 0.8cqw solid #fff;
    border-radius: 50%;
    background: #1d1c22;
    box-shadow: 0 0.4cqw 1.6cqw #0007;
    color: #fff;
    font: inherit;
    font-size: min(5cqw, 14.5cqw / var(--_ems));
    line-height: 1.1;
    text-align: center;
  }
  [part='hub'].bare {
    transform: scale(0.6);
  }
  button[part='hub'] {
    cursor: pointer;
  }
  /* Dark on white, which shows on every wedge. */
  button[part='hub']:focus-visible {
    outline: 3px solid #1d1c22;
    box-shadow: 0 0 0 6px #fff;
  }
  @media (hover: hover) {
    button[part='hub']:hover:not(:disabled, [aria-disabled]) {
      background: #3d3b47;
    }
  }
  button[part='hub']:is(:disabled, [aria-disabled]) {
    color: #fff7;
    cursor: default;
  }
  [part='hub'] ::slotted(:is(img, svg)) {
    height: 100%;
    border-radius: 50%;
    object-fit: contain;
  }
`;

/** A plate on the rim, across from the marker. */
const banner = css`
  .banner {
    position: absolute;
    inset: 1cqw 10cqw;
    display: flex;
    align-items: flex-end;
    justify-content: center;
    pointer-events: none;
  }
  .marker-below .banner {
    align-items: flex-start;
  }
  [part='winner'] {
    ${clampedLines}
    -webkit-line-clamp: 5;
    box-sizing: border-box;
    min-width: 36cqw;
    /* Not padding, in which a further line would show. */
    border: solid #0000;
    border-width: 0.3em 0.9em;
    border-radius: 0.95em;
    background: #fff;
    box-shadow:
      0 0 0 1cqw #1d1c22,
      0 0 0 calc(1cqw + 1px) #8889;
    color: #1d1c22;
    font-size: max(11px, clamp(3.8cqw, 135cqw / var(--_ems), 5.6cqw));
    line-height: 1.3;
  }
`;

export const styles = [box, face, labels, marker, hub, banner];
