import { css } from 'lit';
import { ARM_BOX } from '../../artwork/shapes.js';
import { accentStyles } from './accent.js';
import { ARM_PIVOT, DECK_DEPTH, DECK_WIDTH, SPINDLE } from './layout.js';
import { plinthStyles } from './plinth.js';
import { state } from '../shared/states.js';

export const deckStyles = css`
  ${plinthStyles}
  ${accentStyles}
  :host {
    display: flex;
    flex-direction: column;
    width: 560px;
    /* Unlike a picture it can give way, as its controls keep their size. */
    flex-shrink: 1;
    min-width: min(280px, 100%);
    max-width: 100%;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
    writing-mode: horizontal-tb;
  }
  .natural-width {
    grid-template-columns: minmax(0, 560px);
  }
  .sealed {
    display: flex;
    flex-direction: column;
    min-height: 0;
    max-height: inherit;
    container-type: inline-size;
  }
  .plinth {
    position: relative;
    display: flex;
    flex-direction: column;
    min-height: 0;
    --plinth-text: var(--player-text-color, var(--usual-text-color));
    --line: #8885;
    border-radius: calc(1200cqw / ${DECK_WIDTH});
    color: var(--plinth-text);
    /* The em is the visitor's own size, so a page that shrinks its rem to 10 px does not shrink this. */
    font: max(0.875em, 0.875rem) / 1.3 var(--player-font, system-ui, sans-serif);
    outline: 1px solid #0000;
    /* A swipe up or down scrolls the page. touch-intent.ts takes hold for any other touch. */
    touch-action: pan-y pinch-zoom;
  }
  @supports (color: color-mix(in srgb, red, red)) {
    .plinth {
      --line: color-mix(in srgb, currentColor 16%, transparent);
    }
  }
  /* Under a set height this gives way first, and the deck in it keeps its shape. */
  .room {
    flex: 0 1000000 auto;
    width: 100%;
    min-height: 0;
    aspect-ratio: ${DECK_WIDTH / DECK_DEPTH};
    container-type: size;
    overflow: clip;
  }
  .top {
    --mm: min(100cqw / ${DECK_WIDTH}, 100cqh / ${DECK_DEPTH});
    position: relative;
    width: calc(${DECK_WIDTH} * var(--mm));
    height: calc(${DECK_DEPTH} * var(--mm));
    margin: auto;
  }
  .top > *,
  .top::after {
    position: absolute;
  }
  /* Round things on the spindle, --diameter millimetres across. */
  .platter,
  spin-record,
  .top::after {
    left: calc((${SPINDLE.x} - var(--diameter) / 2) * var(--mm));
    top: calc((${SPINDLE.y} - var(--diameter) / 2) * var(--mm));
    width: calc(var(--diameter) * var(--mm));
    aspect-ratio: 1;
    border-radius: 50%;
    forced-color-adjust: none;
  }
  .platter {
    --diameter: 332;
    /* The mat's ribs are what shows that a record is translucent. */
    background:
      radial-gradient(closest-side, #4b4d55 29%, #0000 30% 91.6%, #d3d5da 92% 92.9%, #202126 93.3%),
      repeating-radial-gradient(
        circle,
        #3a3c43 0 calc(17 * var(--mm)),
        #2c2d33 calc(18 * var(--mm)) calc(23 * var(--mm)),
        #3a3c43 calc(24 * var(--mm))
      );
    box-shadow:
      0 0 0 calc(1.2 * var(--mm)) #c3c6cc,
      0 0 0 calc(2.4 * var(--mm)) #0007,
      calc(2 * var(--mm)) calc(5 * var(--mm)) calc(10 * var(--mm)) #0007;
    outline-offset: 3px;
  }
  .platter svg {
    position: absolute;
  }
  .drifting svg {
    will-change: transform;
  }
  .strobe-row {
    position: absolute;
    inset: 0;
    pointer-events: none;
    fill: none;
    stroke: #e4e6ea;
    stroke-dasharray: 0.01 0.99;
    stroke-linecap: round;
  }
  /* At pitch 0 the other rows are a blur, which unlike a drift costs nothing. */
  .locked .off-pitch {
    stroke: #6f7279;
    stroke-dasharray: none;
  }
  :host(${state('drop-target')}) .platter {
    outline: 3px solid var(--accent-ink);
  }
  spin-record {
    --record-shadow: 0 0 0 1px #fff2, 0 2px 5px #000;
    /* Translucent vinyl glows over the ribs. The bare mat would make it muddy. */
    background: repeating-radial-gradient(
      circle,
      #fff4 0 calc(17 * var(--mm)),
      #fff0 calc(18 * var(--mm)) calc(23 * var(--mm)),
      #fff4 calc(24 * var(--mm))
    );
  }
  .empty spin-record {
    visibility: hidden;
  }
  .top::after {
    --diameter: 7.2;
    content: '';
    background: radial-gradient(circle at 35% 30%, #fff, #74777d);
    pointer-events: none;
  }
  pivot-arm {
    --arm-focus-color: var(--accent);
    left: calc(${ARM_PIVOT.x + ARM_BOX.x} * var(--mm));
    top: calc(${ARM_PIVOT.y + ARM_BOX.y} * var(--mm));
    width: calc(${ARM_BOX.width} * var(--mm));
  }
  .rest {
    left: calc(${ARM_PIVOT.x - 10} * var(--mm));
    top: calc(${ARM_PIVOT.y + 72} * var(--mm));
    width: calc(24 * var(--mm));
    height: calc(9 * var(--mm));
    border-radius: 9px;
    background: #17181b;
    box-shadow:
      0 0 0 1px #fff2,
      1px 2px 3px #0006;
  }
`;
