import { css, unsafeCSS } from 'lit';
import { RECORD_WIDTH } from '../../artwork/shapes.js';
import { FULL_LIMIT, pictureLikeStyles } from '../shared/picture-like.styles.js';
import { turningStyles } from '../shared/turning.styles.js';
import { LABEL_FONT } from './label-text.js';
import { proportions } from './proportions.js';
import { vinylStyles } from './vinyl.styles.js';

const discStyles = css`
  :host {
    max-width: ${FULL_LIMIT};
    aspect-ratio: auto 1;
    /* Round boxes take no clicks in their corners. */
    border-radius: 50%;
  }
  .natural-width {
    --ratio: 1;
    --height: ${RECORD_WIDTH}px;
    grid-template-columns: minmax(0, ${RECORD_WIDTH}px);
  }
  .sealed {
    aspect-ratio: 1;
  }
  .stage,
  .rotor {
    border-radius: inherit;
  }
  /* Set here so that a page's own properties of the same names cannot leak in. */
  :where(.sealed) {
    --paper: 100%;
    --bands: none;
  }
  .slotted slot {
    pointer-events: auto;
  }
  .round .rotor {
    display: grid;
    place-items: center;
  }
  /* Holds the place of a record that has not been in view yet. */
  .blank {
    background: var(--record-color, #111113);
  }
  .blank .rotor,
  .round slot {
    display: none;
  }
  .face {
    position: relative;
    width: var(--paper);
    aspect-ratio: 1;
    border-radius: 50%;
    color: var(--record-ink-color, #fdf1d8);
    font-family: ${unsafeCSS(LABEL_FONT)};
  }
  /* Browsers snap the paint, and WebKit the pivot too; at an even size both stay in the middle. */
  @supports (width: round(down, 1%, 2px)) {
    .face {
      /* stylelint-disable-next-line function-disallowed-list */
      width: round(down, var(--paper), 2px);
    }
  }
  .vinyl .face {
    background: var(--record-label-color, #c9402a);
  }
  .face > * {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: 50%;
    object-fit: cover;
    pointer-events: none;
  }
  /* The frame stack's canvas stands in for the rest of the face. */
  canvas ~ * {
    visibility: hidden;
  }
  text {
    unicode-bidi: plaintext;
  }
`;

export const styles = [pictureLikeStyles, turningStyles, discStyles, vinylStyles, proportions];
