import { css } from 'lit';
import { ARM_BOX, ARM_WIDTH } from '../../artwork/shapes.js';
import { state } from '../shared/states.js';

export const styles = css`
  :host {
    aspect-ratio: auto ${ARM_BOX.width / ARM_BOX.height};
    /* The ring goes round the arm, wherever it has swung. */
    outline: 0;
    /* Only what is drawn is a handle; the box that the arm has swung out of is not. */
    pointer-events: none;
  }
  .natural-width {
    --height: ${(ARM_WIDTH * ARM_BOX.height) / ARM_BOX.width}px;
    --ratio: ${ARM_BOX.width / ARM_BOX.height};
    grid-template-columns: minmax(0, ${ARM_WIDTH}px);
  }
  .sealed {
    aspect-ratio: ${ARM_BOX.width / ARM_BOX.height};
  }
  slot,
  img,
  svg > *,
  [data-shapes-only] {
    pointer-events: auto;
  }
  :host([interactive]${state('linear')}) .stage {
    pointer-events: auto;
    cursor: ns-resize;
  }
  /* An unseen margin, wide enough for a finger. */
  :host(:not([interactive])) .grip {
    display: none;
  }
  :host(${state('disabled')}) .stage {
    opacity: 0.5;
    cursor: default;
    touch-action: auto;
  }
  :host(:focus-visible) .tonearm .rotor {
    border-radius: 99px;
    outline: 2px solid var(--arm-focus-color, Highlight);
  }
  svg,
  img {
    display: block;
    width: 100%;
    height: 100%;
    object-fit: contain;
    overflow: visible;
    forced-color-adjust: none;
  }
  .dark {
    fill: var(--arm-base-color, #202125);
  }
  .tube {
    stroke: var(--arm-color, #b7bbc2);
  }
  .cartridge {
    fill: var(--arm-cartridge-color, #e2552f);
  }
  /* It turns about the bearing, so the gap grows towards the head. */
  .shadow {
    pointer-events: none;
    opacity: 0.42;
    transform: translate(2px, 2px) rotate(-0.3deg);
    transition:
      transform 0.25s,
      opacity 0.25s;
  }
  :host([lifted]) .shadow {
    opacity: 0.28;
    transform: translate(2px, 4px) rotate(-2.6deg);
  }
  .calm .shadow {
    transition: none;
  }
`;
