import { css } from 'lit';
import { FULL_LIMIT, pictureLikeStyles } from '../shared/picture-like.styles.js';
import { state } from '../shared/states.js';
import { turningStyles } from '../shared/turning.styles.js';

const WRAPPER = state('wrapper');

/** The first photo gives it its shape, by `shapeRules()`. */
const box = css`
  :host {
    max-width: ${FULL_LIMIT};
    /* As an image, it stands on the baseline with its bottom edge. */
    vertical-align: baseline;
    contain: layout;
    -webkit-tap-highlight-color: transparent;
  }
  .anchor,
  .frame {
    display: contents;
    border-radius: inherit;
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
  .drawn img {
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
  /* Its containment keeps a frame that has yet to shrink from making scrollbars. */
  .anchor.wrapper {
    display: block;
    float: left;
    top: 0;
    left: 0;
    contain: layout;
  }
  .wrapper .frame {
    display: block;
    position: absolute;
    box-sizing: border-box;
    object-fit: contain;
  }
  .stage.laid-over,
  .laid-over canvas {
    position: absolute;
    inset: 0;
    padding: inherit;
    object-fit: inherit;
    object-position: inherit;
  }
  .laid-over canvas {
    box-sizing: border-box;
  }
  /* No script can follow the paper's layout, so there the photo takes the image's place in the flow. */
  @media print {
    slot.drawn {
      display: none;
    }
    .drawn + .wrapper,
    .drawn + .wrapper .frame {
      display: inline-block;
      float: none;
      max-width: 100%;
    }
    :host(${state('positioned')}) .drawn + .wrapper,
    .drawn + .wrapper .frame {
      position: relative !important;
      inset: 0 !important;
    }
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

export const styles = [pictureLikeStyles, turningStyles, box, wrapper, overlay];
