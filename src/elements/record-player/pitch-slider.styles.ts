import { css } from 'lit';
import { BEFORE_CUSTOM_STATES } from '../shared/states.js';
import { KNOB_PX } from './slider-drag.js';

export const pitchSliderStyles = css`
  .pitch {
    --length: calc(140 * var(--mm));
    display: grid;
    justify-items: center;
    right: 0;
    bottom: calc(16 * var(--mm));
    width: calc(50 * var(--mm));
    font-size: clamp(9px, 15 * var(--mm), 12em / 14);
    font-variant-numeric: tabular-nums;
    -webkit-user-select: none;
    user-select: none;
  }
  .way {
    position: relative;
    display: grid;
    margin-bottom: 1.3em;
  }
  /* Its width is the slider's twice over, so that it goes when a page hides that. */
  .way span {
    position: absolute;
    top: 100%;
    left: -50%;
    width: 200%;
    overflow: hidden;
    text-align: center;
  }
  .way input {
    --down: 180deg;
    --knob: linear-gradient(var(--down), #fafafa, #b5b7bc 42%, #222 0 58%, #d9dade 0, #9a9ca2);
    --knob-width: 22px;
    --knob-height: ${KNOB_PX}px;
    --knob-radius: 3px;
    width: 24px;
    height: var(--length);
    background-image:
      linear-gradient(#111, #111), repeating-linear-gradient(var(--down), #888 0 1px, #0000 0 12.5%);
    background-size:
      4px 100%,
      16px calc(100% - ${KNOB_PX}px);
    writing-mode: vertical-lr;
    direction: rtl;
  }
  /* A level slider, turned upright. */
  @supports ${BEFORE_CUSTOM_STATES} {
    .way {
      width: 24px;
      height: var(--length);
    }
    .way input {
      --down: 270deg;
      --knob-width: ${KNOB_PX}px;
      --knob-height: 22px;
      position: absolute;
      top: 100%;
      width: var(--length);
      height: 24px;
      background-size:
        100% 4px,
        calc(100% - ${KNOB_PX}px) 16px;
      writing-mode: horizontal-tb;
      direction: ltr;
      transform: rotate(-90deg);
      transform-origin: 0 0;
    }
  }
`;
