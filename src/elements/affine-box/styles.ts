import { css } from 'lit';
import { FULL_HEIGHT } from '../shared/picture-like.styles.js';

export const styles = css`
  :host {
    display: inline-block;
  }
  :host([hidden]) {
    display: none;
  }
  .frame,
  .content {
    position: relative;
    height: ${FULL_HEIGHT};
  }
  .content {
    display: flow-root;
  }
  /* The content keeps its own size, so the envelope that it is given cannot change it again. */
  :host([fit]) .anchor {
    position: absolute;
    top: 0;
    left: 0;
    width: max-content;
    /* Upright, the content may be bigger than its envelope. That must make no scrollbars, nor take clicks. */
    pointer-events: none;
  }
  :host([fit]) .frame {
    contain: layout;
  }
  :host(:not([fit])) .anchor {
    height: ${FULL_HEIGHT};
  }
  .content {
    pointer-events: auto;
  }
`;
