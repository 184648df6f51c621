import { css } from 'lit';
import { FULL_LIMIT } from './picture-like.styles.js';
import { state } from './states.js';

export const turningStyles = css`
  :host {
    display: inline-block;
    width: max-content;
    /* Or a flex row or a grid would stretch it, and move the pivot. */
    height: fit-content;
    vertical-align: middle;
    outline-offset: 3px;
  }
  :host(:where(${state('height-limited')})) {
    width: intrinsic;
  }
  :host(:not(${state('slotted')})) {
    writing-mode: horizontal-tb;
    /* In Firefox the stage's own containment misses a rotor that is absolutely positioned. */
    contain: layout;
  }
  :host(${state('slotted')}) {
    width: fit-content;
    aspect-ratio: auto;
    border-radius: 0;
    outline: 0;
  }
  .stage,
  .rotor {
    position: relative;
  }
  /* So that it takes no room if a page makes the element a flex container. */
  .natural-width {
    max-width: 100%;
    margin-right: -100%;
  }
  .stage {
    flex: 1;
    /* What swings outside the box is drawn, but makes no scrollbars. */
    contain: layout;
  }

  /* Artwork keeps its shape, in the middle of a box of any other. */
  :host(:not(${state('slotted')})) {
    align-content: center;
  }
  /* WebKit keeps the natural width under a set height, unless the strut shrinks too. It floats, and takes no room. */
  @supports (width: intrinsic) {
    :host(:not(${state('slotted')})) .natural-width {
      display: block;
      float: left;
      box-sizing: inherit;
      height: inherit;
      padding-block: inherit;
      border-block: inherit;
      max-width: ${FULL_LIMIT};
      max-height: inherit;
      margin-bottom: -1000000px;
      transform: scale(0);
    }
    :host(:not(${state('slotted')})) .natural-width::before {
      content: '';
      display: grid;
      grid-template-columns: inherit;
      box-sizing: inherit;
      height: inherit;
      padding-block: inherit;
      border-block: inherit;
      max-height: inherit;
      /* The natural height where a percentage has come to 0, and otherwise nothing. */
      min-height: min(var(--height), (1px - 100%) * 1000000);
      aspect-ratio: auto var(--ratio);
    }
  }
  .sealed {
    max-height: 100%;
    margin: auto;
  }
  .sealed .rotor {
    position: absolute;
    box-sizing: border-box;
    width: 100%;
    height: 100%;
  }

  .film .rotor {
    overflow: hidden;
    overflow: clip;
    pointer-events: auto;
  }
  .film canvas {
    position: absolute;
    top: 0;
    left: 0;
  }

  .slotted,
  .slotted .rotor {
    width: 100%;
    /* 100%, in a form that Firefox in quirks mode does not take from the viewport. */
    height: min(100%, 1000000px);
    /* WebKit takes the height of a positioned host to be 0. */
    min-height: fit-content;
  }
  :where(.stage) ::slotted(img),
  :where(.stage) ::slotted(svg) {
    display: block;
    max-width: 100%;
  }
  /* Any other picture may be meant to reach out of the box, as a needle does from its hub. */
  .centred ::slotted(:is(img, svg):not([height])) {
    max-height: ${FULL_LIMIT};
    object-fit: contain;
  }
  /* Content that is smaller than the box would otherwise orbit the box's centre. */
  .centred ::slotted(*) {
    margin-inline: auto;
  }
  .centred.one-piece .rotor {
    display: flex;
    align-items: center;
    justify-content: center;
  }

  /* Only the content takes the pointer where it has turned to. For an SVG, see svg-shapes.ts. */
  .slotted .rotor {
    pointer-events: none;
  }
  [data-shapes-only] ::slotted(svg:not([pointer-events])) {
    --turntable-shape-events: auto;
    pointer-events: none;
  }

  :host([interactive]) .stage {
    cursor: grab;
    /* A swipe may scroll. touch-intent.ts takes hold for any other touch. */
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
  }
  :host(${state('held')}) .stage {
    cursor: grabbing;
  }
  /* Painted once. Painting at each angle fills the glyph cache, by 60 MB in a few seconds in Chromium. */
  :host(${state('held')}) :is(.rotor, .face) {
    will-change: transform;
  }
  /* An outline would be square. Shadows follow whatever is drawn: white first, which shows on dark pages. */
  :host(:focus-visible) :is(.slotted, .picture) {
    /* Or WebKit cuts the ring off at the box. */
    box-shadow: 0 0 0 4px #0000;
    filter: drop-shadow(1px 0 #fff) drop-shadow(-1px 0 #fff) drop-shadow(0 1px #fff) drop-shadow(0 -1px #fff)
      drop-shadow(2px 0 var(--arm-focus-color, Highlight))
      drop-shadow(-2px 0 var(--arm-focus-color, Highlight))
      drop-shadow(0 2px var(--arm-focus-color, Highlight))
      drop-shadow(0 -2px var(--arm-focus-color, Highlight));
  }
`;
