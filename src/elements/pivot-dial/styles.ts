import { css } from 'lit';
import { FULL_LIMIT } from '../shared/picture-like.styles.js';
import { state } from '../shared/states.js';
import { USUAL_PIXELS } from './surroundings.js';

// Our own custom properties start with an underscore, since the page's content in the centre inherits them.

const box = css`
  :host {
    max-width: ${FULL_LIMIT};
    aspect-ratio: auto 1;
    border-radius: 50%;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
    -webkit-tap-highlight-color: transparent;
  }
  /* So that the focus ring goes round the labels in its corners. */
  :host(:where(${state('labelled')})) {
    border-radius: 6%;
  }
  :host([interactive]${state('disabled')}) {
    opacity: 0.45;
  }
  .natural-width {
    --ratio: 1;
    --height: ${USUAL_PIXELS}px;
    grid-template-columns: minmax(0, ${USUAL_PIXELS}px);
  }
  .stage {
    aspect-ratio: 1;
    border-radius: 50%;
    color: inherit;
    font: inherit;
    direction: inherit;
  }
  :host([interactive]) .stage {
    cursor: pointer;
  }
  /* Round a ring, a drag may set off in any direction. A finger on the handle means to make one. */
  :host([interactive]:not(${state('disabled')})) .ring [part='pointer'] {
    touch-action: none;
  }
  :host([interactive]) :is([part='pointer'], .knob .centre) {
    cursor: grab;
  }
  :host([interactive]${state('linear')}) :is(.stage, .knob .centre) {
    cursor: ns-resize;
  }
  :host([interactive]) :is(.ring, .needle) .centre,
  :host([interactive]${state('disabled')}) :is(.stage, .stage *) {
    cursor: default;
  }
  :host([interactive]${state('held')}:not(${state('linear')})) :is(.stage, .stage *) {
    cursor: grabbing;
  }
  .ring-role,
  .body,
  .scale,
  .turning,
  .words {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .ring-role {
    border-radius: 50%;
    outline-offset: 3px;
  }
  /* The ring and all inside it. Lengths in there are shares of its diameter. */
  .body {
    inset: calc((100% - var(--_diameter)) / 2);
    container-type: size;
  }
  [hidden],
  ::slotted(option) {
    display: none !important;
  }
`;

const colors = css`
  .stage {
    --_fill: var(--dial-color, currentColor);
    --_best: var(--dial-color, #1f9d63);
    --_warning: var(--dial-warning-color, #d98a00);
    --_danger: var(--dial-danger-color, #e5412d);
    --_tint: #8884;
    --_faint-tint: #8882;
  }
  @supports (color: color-mix(in srgb, red, red)) {
    .stage {
      --_tint: color-mix(in srgb, currentColor 14%, transparent);
      --_faint-tint: color-mix(in srgb, currentColor 7%, transparent);
    }
  }
  :host(${state('optimum')}) .stage {
    --_fill: var(--_best);
  }
  :host(${state('suboptimum')}) .stage {
    --_fill: var(--_warning);
  }
  :host(${state('even-less-good')}) .stage {
    --_fill: var(--_danger);
  }
`;

const arcs = css`
  .arc {
    position: absolute;
    top: calc(50cqw - var(--_radius));
    left: calc(50cqw - var(--_radius));
    width: calc(2 * var(--_radius));
    height: calc(2 * var(--_radius));
    overflow: visible;
    fill: none;
    stroke-linecap: round;
    stroke-width: var(--_thickness);
    stroke-dashoffset: calc(var(--_thickness) / -2);
  }
  [part='track'] {
    stroke: var(--dial-track-color, var(--_tint));
  }
  [part='fill'] {
    stroke: var(--_fill);
  }
  [part~='optimum'] {
    stroke: var(--_best);
  }
  [part~='suboptimum'] {
    stroke: var(--_warning);
  }
  [part~='even-less-good'] {
    stroke: var(--_danger);
  }
  .arc[part~='zone'] {
    --_radius: var(--_zone-radius);
    --_thickness: var(--_zone-thickness);
  }
  .scale {
    width: 100%;
    height: 100%;
    overflow: visible;
    fill: currentColor;
    text-anchor: middle;
    font-variant-numeric: tabular-nums;
  }
  .scale path {
    stroke: currentColor;
    stroke-linecap: round;
  }
  [part='ticks'] {
    stroke-width: 0.7;
    opacity: 0.7;
  }
  [part='minor-ticks'] {
    stroke-width: 0.45;
    opacity: 0.35;
  }
  [part='label'] {
    opacity: 0.8;
    pointer-events: visiblePainted;
  }
`;

const middle = css`
  .centre {
    position: absolute;
    inset: var(--_centre-inset);
    border-radius: 50%;
    pointer-events: auto;
  }
  .turning,
  .words {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
  }
  [part='pointer'] {
    position: absolute;
    box-sizing: border-box;
    pointer-events: auto;
  }
  .turning ::slotted(*) {
    flex: none;
    max-width: 100%;
    max-height: 100%;
  }
  .words {
    inset: var(--_centre-inset);
    text-align: center;
  }
  .words slot {
    pointer-events: auto;
  }
  /* A box of a set size, so that a new number lays out nothing else. */
  [part='value'] {
    position: absolute;
    inset: calc(50% - 0.5em) -100%;
    contain: size layout;
    font-size: min(var(--_number-size), var(--_number-room) / var(--_ems, 1));
    font-weight: 500;
    font-variant-numeric: tabular-nums;
    line-height: 1;
    white-space: nowrap;
  }
  [part='unit'] {
    font-size: 0.5em;
    font-weight: 400;
    line-height: 0;
    unicode-bidi: plaintext;
    opacity: 0.75;
  }
  .beside {
    margin-inline-start: 0.15em;
  }
  .raised {
    vertical-align: 0.72em;
  }
  .over-unit {
    translate: 0 calc(-0.1 * var(--_number-size));
  }
  .under {
    display: block;
    margin-top: 0.8em;
    font-size: min(0.42 * var(--_number-size), 0.8em, 0.85 * var(--_number-room) / var(--_ems));
  }
`;

const ring = css`
  .ring {
    --_thickness: var(--dial-thickness, max(8cqw, 4px));
    --_handle: max(1.6 * var(--_thickness), 6cqw);
    --_radius: calc(50cqw - var(--_handle) / 2);
    --_zone-thickness: max(1.6cqw, 1px);
    --_zone-radius: calc(var(--_radius) - var(--_thickness) / 2 - 3cqw);
    /* The band that takes a press reaches a little inside the ring. */
    --_centre-inset: calc(var(--_handle) + 5cqw);
    --_number-size: max(24cqw, 11px);
    --_number-room: calc(2 * var(--_radius) - var(--_thickness) - 14cqw);
  }
  .ring.top-half [part='value'] {
    translate: 0 -0.35em;
  }
  .ring [part='pointer'] {
    top: 0;
    width: var(--_handle);
    height: var(--_handle);
    border: calc(var(--_handle) * 0.2) solid var(--_fill);
    border-radius: 50%;
    background: #fff;
    box-shadow: 0 0 1.5cqw #0005;
  }
`;

const knob = css`
  .knob {
    --_thickness: var(--dial-thickness, max(4.5cqw, 2.5px));
    --_radius: calc(50cqw - var(--_thickness) / 2);
    --_zone-thickness: max(1.4cqw, 1px);
    --_zone-radius: calc(50cqw - var(--_thickness) - 2.5cqw);
    --_centre-inset: calc(var(--_thickness) + 6.5cqw);
    --_number-size: max(18cqw, 10px);
    --_number-room: calc(100cqw - 2 * var(--_centre-inset) - 34cqw);
  }
  /* Lit from above, in tints that suit a light page and a dark one. */
  .knob .centre {
    background: linear-gradient(#ffffff24, #ffffff08 70%, #0000000a), var(--_faint-tint);
    box-shadow:
      inset 0 0.8cqw 0.6cqw -0.3cqw #fff6,
      inset 0 -1cqw 1.4cqw #0002,
      0 0 0 max(0.4cqw, 0.5px) #0003,
      0 2.5cqw 4cqw #0004;
  }
  .knob [part='pointer'] {
    top: calc(var(--_centre-inset) + 3.5cqw);
    width: max(3.6cqw, 2px);
    height: 11cqw;
    border-radius: 2cqw;
    background: var(--_fill);
  }
`;

const needle = css`
  .needle {
    --_thickness: var(--dial-thickness, max(2.6cqw, 2px));
    --_radius: calc(50cqw - var(--_thickness) / 2);
    --_zone-thickness: var(--dial-thickness, max(2.6cqw, 2px));
    --_zone-radius: calc(50cqw - var(--_zone-thickness) / 2);
    /* A thicker arc than usual leaves less for all that is inside it. */
    --_inset: max(0px, var(--_thickness) - 2.6cqw);
    --_inside: calc(100cqw - 2 * var(--_inset));
    --_centre-inset: calc(var(--_inset) + 0.31 * var(--_inside));
    --_number-size: calc(0.14 * var(--_inside));
    --_number-room: calc(0.31 * var(--_inside));
  }
  .needle .body .scale {
    inset: var(--_inset);
    width: var(--_inside);
    height: var(--_inside);
  }
  .needle .centre {
    box-shadow: inset 0 0 0 max(0.7cqw, 1px) var(--_tint);
  }
  .needle [part='pointer'] {
    top: calc(4cqw + var(--_inset) / 2);
    bottom: calc(100% - var(--_centre-inset) - 0.5cqw);
    width: max(3.4cqw, 3px);
    background: var(--dial-color, var(--_danger));
    clip-path: polygon(38% 0, 62% 0, 100% 100%, 0 100%);
  }
`;

/** A number that could not be read gives its room to the pointer. */
const small = css`
  @container (max-width: 47.9px) {
    .knob [part='value'] {
      display: none;
    }
    .knob [part='pointer'] {
      height: 28cqw;
    }
    [part='unit'] {
      display: none;
    }
  }
  @container (max-width: 71.9px) {
    .needle [part='value'] {
      display: none;
    }
    .needle .centre {
      inset: 42cqw;
      background: currentColor;
    }
    .needle [part='pointer'] {
      top: 10cqw;
      bottom: 50%;
      width: max(7cqw, 3px);
    }
  }
`;

const forcedColors = css`
  @media (forced-colors: active) {
    :host(:is(*, [interactive])) .stage.sealed {
      --_fill: Highlight;
    }
    :host([interactive]${state('disabled')}) {
      color: GrayText;
      opacity: 1;
    }
    [part='track'] {
      stroke: CanvasText;
      opacity: 0.4;
    }
    .arc[part~='zone'] {
      stroke: CanvasText;
    }
    :is(.knob, .needle) .centre {
      border: 1px solid;
    }
    .stage [part='pointer'] {
      forced-color-adjust: none;
      background: CanvasText;
    }
  }
`;

const print = css`
  @media print {
    :host {
      break-inside: avoid;
    }
    /* A dark page may be printed without its background. */
    @supports (color: color-mix(in srgb, red, red)) {
      .stage {
        --_tint: #8884;
        color: color-mix(in srgb, currentColor 35%, #555);
      }
    }
  }
`;

export const styles = [box, colors, arcs, middle, ring, knob, needle, small, forcedColors, print];
