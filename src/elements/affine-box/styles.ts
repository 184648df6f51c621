import { css } from 'lit';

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
    height: 100%;
  }
  .content {
    display: flow-root;
  }
  /* The content keeps its own size, so the envelope that it is given cannot change it again. */
  :host([fit]) .anchor {
    position: absolute;
    left: 0;
    width: max-content;
    /* Upright, the content may be bigger than its envelope. That must make no scrollbars, nor take clicks. */
    pointer-events: none;
  }
  :host([fit]) .frame {
    contain: layout;
  }
  :host(:not([fit])) .anchor {
    height: 100%;
  }
  .content {
    pointer-events: auto;
  }
`;
