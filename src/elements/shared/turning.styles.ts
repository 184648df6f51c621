import { css } from 'lit';

export const turningStyles = css`
  :host {
    display: inline-block;
    vertical-align: middle;
    outline-offset: 3px;
  }
  :host([hidden]) {
    display: none;
  }
  :host(:state(slotted)) {
    width: auto;
    border-radius: 0;
  }
  .stage {
    position: relative;
    height: 100%;
    transform-origin: 50% 50%;
    /* What swings outside the box is drawn, but makes no scrollbars. */
    contain: layout;
  }
  .rotor {
    position: relative;
    height: 100%;
    transform-origin: inherit;
  }
  :host([interactive]) .stage {
    cursor: grab;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
  :host(:state(held)) .stage {
    cursor: grabbing;
  }
  /* Painted once. Painting at each angle fills the glyph cache, by 60 MB in a few seconds in Chromium. */
  :host(:state(held)) :is(.rotor, .face) {
    will-change: transform;
  }
  ::slotted(img),
  ::slotted(svg) {
    display: block;
    max-width: 100%;
  }
`;
