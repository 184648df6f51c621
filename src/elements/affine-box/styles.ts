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
    height: auto;
    /* Upright, the content may be bigger than its envelope. That must make no scrollbars, nor take clicks. */
    pointer-events: none;
  }
  :host([fit]) .frame {
    contain: layout;
  }
  .content {
    pointer-events: auto;
  }
`;
