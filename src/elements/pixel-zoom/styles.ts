import { css } from 'lit';
import { FULL_LIMIT } from '../shared/picture-like.styles.js';

export const styles = css`
  :host {
    display: inline-block;
    position: relative;
    width: 320px;
    max-width: ${FULL_LIMIT};
    aspect-ratio: 4/3;
    writing-mode: horizontal-tb;
    vertical-align: middle;
    background: repeating-conic-gradient(#8883 0 25%, #0000 0 50%) 0 0 / 16px 16px;
  }
  .natural-width {
    grid-template-columns: minmax(0, 320px);
  }
  .surface,
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    color: var(--grid-color, #80808080);
    image-rendering: pixelated;
    cursor: grab;
    touch-action: none;
  }
  .surface {
    overflow: clip;
  }
  /* White and black, so that it shows on any colour. */
  .marker {
    display: none;
    position: absolute;
    aspect-ratio: 1;
    outline: 2px solid #fff;
    box-shadow: 0 0 0 3px #000;
    forced-color-adjust: none;
    pointer-events: none;
  }
  :host(:not(:focus-visible)) .marker {
    visibility: hidden;
  }
  .spoken {
    clip-path: inset(50%);
  }
`;
