import { css } from 'lit';
import { FULL_LIMIT, pictureLikeStyles } from '../shared/picture-like.styles.js';
import { state } from '../shared/states.js';
import { turningStyles } from '../shared/turning.styles.js';

/** The first photo gives it its shape, by `shapeRules()`. The page's own `<img>` does so by being in the flow. */
const box = css`
  :host {
    max-width: ${FULL_LIMIT};
    /* As an image, it stands on the baseline with its bottom edge. */
    vertical-align: baseline;
    contain: layout;
    -webkit-tap-highlight-color: transparent;
  }
  :host(:where(${state('block')})) {
    display: block;
  }
  .stage {
    border-radius: inherit;
    line-height: 0;
    white-space: normal;
    outline-offset: 2px;
  }
  .stage:focus-visible {
    outline: revert;
  }
  slot[hidden] {
    display: none;
  }
  /* It has to fill the box that the canvas does. */
  ::slotted(img) {
    position: static !important;
    display: revert;
    box-sizing: border-box !important;
    margin: 0 !important;
    min-width: 100%;
    height: auto;
    max-height: 100%;
    object-fit: contain;
    vertical-align: top;
    pointer-events: none;
  }
  .stage img,
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    object-fit: contain;
    pointer-events: none;
  }
  .drawn :is(slot, img) {
    visibility: hidden;
  }
  [part='alt'] {
    line-height: normal;
  }
  :host([interactive]) .stage {
    touch-action: pan-y pinch-zoom;
  }
  :host([interactive]) .stage:not([tabindex]) {
    cursor: auto;
    touch-action: auto;
  }
`;

const overlay = css`
  .overlay.sealed {
    aspect-ratio: auto;
    margin: 0;
    position: absolute;
    inset: 0;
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

export const styles = [pictureLikeStyles, turningStyles, box, overlay];
