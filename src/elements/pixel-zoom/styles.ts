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
`;
