import { css, unsafeCSS } from 'lit';
import { RECORD_WIDTH } from '../../artwork/shapes.js';
import { FULL_LIMIT, pictureLikeStyles } from '../shared/picture-like.styles.js';
import { turningStyles } from '../shared/turning.styles.js';
import { LABEL_FONT } from './label-text.js';
import { proportions } from './proportions.js';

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
  /* Grooves look the same at any angle and the sheen belongs to the light, so none of this has to turn. */
  .vinyl .rotor {
    --vinyl: var(--record-color, #111113);
    --land: var(--vinyl);
    --soft: #e6ecff17;
    --bright: #e6ecff70;
    background:
      radial-gradient(
        closest-side,
        var(--vinyl) calc(var(--paper) + 1%),
        var(--land) calc(var(--lock) - 0.3%),
        #fff2 var(--lock),
        var(--land) calc(var(--lock) + 0.3%) calc(var(--end) + 0.8%),
        #0000 calc(var(--end) + 1.2%) calc(var(--start) - 0.3%),
        var(--land) var(--start) 98.8%,
        #fff1 99.3%,
        var(--land)
      ),
      var(--record-bands, var(--bands)),
      repeating-radial-gradient(closest-side, #0000, #0002 1.3%, #0000 1.7%, #0003 3.1%, #0000 4.3%),
      repeating-radial-gradient(circle, #0000, #0007 1.2px, #0000 2.4px),
      conic-gradient(
        from 5deg,
        #0000,
        var(--soft) 5%,
        var(--bright) 11%,
        var(--soft) 17%,
        #0000 26%,
        var(--soft) 36%,
        #0000 48%,
        var(--soft) 55%,
        var(--bright) 61%,
        var(--soft) 67%,
        #0000 76%,
        var(--soft) 86%,
        #0000
      ),
      var(--vinyl);
    box-shadow: var(--record-shadow, 0 0 0 1px #8889);
    forced-color-adjust: none;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }
  @supports (color: color-mix(in srgb, red, red)) {
    .vinyl .rotor {
      --land: color-mix(in srgb, var(--vinyl) 72%, transparent);
      --sheen: var(--record-sheen, #e6ecff);
      --soft: color-mix(in srgb, var(--sheen) 9%, transparent);
      --bright: color-mix(in srgb, var(--sheen) 44%, transparent);
    }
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

export const styles = [pictureLikeStyles, turningStyles, discStyles, proportions];
