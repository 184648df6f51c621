import { css } from 'lit';

export const turningStyles = css`
  :host {
    display: inline-block;
    /* Or a flex row or a grid would stretch it, and move the pivot. */
    height: fit-content;
    vertical-align: middle;
    outline-offset: 3px;
  }
  :host([hidden]) {
    display: none;
  }
  :host(:state(slotted)) {
    width: fit-content;
    border-radius: 0;
  }
  .stage,
  .rotor {
    position: relative;
    height: 100%;
    /* WebKit takes that to be 0 in a positioned host. */
    min-height: fit-content;
  }
  .stage {
    transform-origin: 50% 50%;
    /* What swings outside the box is drawn, but makes no scrollbars. */
    contain: layout;
  }
  .rotor {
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
