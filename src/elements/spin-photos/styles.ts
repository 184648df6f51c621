import { css } from 'lit';
import { FULL_LIMIT, pictureLikeStyles } from '../shared/picture-like.styles.js';
import { state } from '../shared/states.js';
import { turningStyles } from '../shared/turning.styles.js';

const WRAPPER = state('wrapper');

/**
 * The first photo gives the frame its shape, by `shapeRules()`. Nothing round the canvas is positioned or has layout
 * containment, so a badge that the page has put over it stays on top, as on an image.
 */
const box = css`
  :host(:not(${state('slotted')})) {
    /* So that it stands on the baseline with its bottom edge, as an image does. */
    overflow: hidden;
    contain: none;
  }
  :host {
    max-width: ${FULL_LIMIT};
    vertical-align: baseline;
    -webkit-tap-highlight-color: transparent;
  }
  .anchor {
    display: contents;
    border-radius: inherit;
  }
  /* Their children lie over one another. Not by a grid, whose baseline Firefox can put miles away. */
  .frame,
  .stage {
    display: flex;
    direction: ltr;
    border-radius: inherit;
  }
  .frame {
    flex: 1;
  }
  /* Or in WebKit the canvas, whose pixels are whole, would stretch it. */
  .frame.sealed {
    min-height: 0;
  }
  .stage,
  .overlay.sealed,
  .stage > * {
    flex: none;
    width: 100%;
  }
  .stage > * + *,
  .frame .overlay.sealed {
    margin: 0 0 0 -100%;
  }
  .stage {
    position: static;
    contain: none;
    outline: 0;
  }
  .stage:focus-visible + .overlay {
    border-radius: inherit;
    outline: 2px solid Highlight;
    outline-offset: -2px;
    box-shadow: inset 0 0 0 3px #fff;
  }
  slot[hidden] {
    display: none;
  }
  .stage img,
  canvas {
    border: 0 solid #0000;
    contain: size;
    border-radius: inherit;
    object-fit: contain;
    pointer-events: none;
  }
  .drawn img {
    visibility: hidden;
  }
  [part='alt'] {
    white-space: normal;
    unicode-bidi: plaintext;
  }
  :host([interactive]) .stage {
    touch-action: pan-y pinch-zoom;
  }
  :host([interactive]) .stage:not([tabindex]) {
    cursor: auto;
    touch-action: auto;
  }
`;

/** With an `<img>` child, the page is laid out as it was before the element was defined. */
const wrapper = css`
  :host(${WRAPPER}) {
    all: revert;
    -webkit-tap-highlight-color: transparent;
  }
  :host(${WRAPPER}${state('positioned')}) {
    position: relative;
  }
  :host(${WRAPPER}) .natural-width {
    display: none;
  }
  /* Or it would lose its size, and be a line of text. */
  .broken::slotted(img:not([hidden])) {
    display: inline-block;
  }
  .anchor.wrapper {
    display: block;
    float: left;
    top: 0;
    left: 0;
    width: 0;
    height: 0;
    writing-mode: horizontal-tb;
    direction: ltr;
  }
  .wrapper .frame {
    width: 0;
  }
  .wrapper [part='alt'] {
    align-self: center;
    text-align: center;
  }
  /* No script can follow the paper's layout, so there the photo takes the image's place in the flow. */
  @media print {
    slot.covered {
      display: none;
    }
    .covered + .wrapper {
      display: inline-block;
      float: none;
      width: auto;
      max-width: 100%;
      height: auto;
    }
    :host(${state('positioned')}) .covered + .wrapper {
      position: static !important;
    }
    .covered + .wrapper .frame {
      max-width: 100%;
      margin: 0 !important;
    }
    .covered + .wrapper canvas {
      box-sizing: border-box;
      margin: 0 !important;
    }
  }
`;

const overlay = css`
  .overlay.sealed {
    aspect-ratio: auto;
    position: relative;
    display: flex;
    align-items: flex-end;
    justify-content: center;
    container-type: size;
    pointer-events: none;
  }
  [part='progress'] {
    position: absolute;
    bottom: 3px;
    width: min(120px, 60%);
    height: 3px;
    border-radius: 2px;
    background: linear-gradient(90deg, currentColor var(--_loaded), #8886 0);
    box-shadow: 0 0 0 1px #fffc;
    color: #1d1c22;
    forced-color-adjust: none;
  }
  [part='controls'] {
    display: flex;
    align-items: center;
    margin-bottom: 10px;
    border-radius: 18px;
    outline: 1px solid #fff4;
    background: #1d1c22d9;
    color: #fff;
    font:
      600 13px system-ui,
      sans-serif;
  }
  button {
    width: 36px;
    height: 36px;
    padding: 6px;
    border: 0;
    border-radius: 50%;
    outline-offset: -3px;
    background: none;
    color: inherit;
    cursor: pointer;
    pointer-events: auto;
    touch-action: manipulation;
  }
  button:focus-visible {
    outline: 2px solid;
  }
  @media (hover: hover) {
    button:hover {
      background: #8885;
    }
  }
  svg {
    display: block;
    fill: none;
    stroke: currentColor;
    stroke-width: 2.2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .play svg {
    fill: currentColor;
  }
  @container (max-width: 259px) or (max-height: 179px) {
    [part='controls'] {
      margin-bottom: 9px;
    }
    .hint {
      display: none;
    }
    button {
      width: 24px;
      height: 24px;
      padding: 2px;
    }
  }
  @container (max-height: 32px) {
    .overlay > [part] {
      display: none;
    }
  }
  @media print {
    .overlay.sealed {
      display: none;
    }
  }
`;

export const styles = [pictureLikeStyles, turningStyles, box, wrapper, overlay];
