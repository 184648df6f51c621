import { css } from 'lit';
import { KNOB_PX } from './slider-drag.js';

/** Sizes that follow the text are written in fourteenths of an em, which at the usual size are pixels. */
export const controlStyles = css`
  .panel {
    padding: 12px clamp(8px, 3.5cqw, 22px);
    border-top: 1px solid var(--seam);
    overflow: hidden auto;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: clamp(1px, 3cqw - 8px, 6px);
  }
  .row ~ .row {
    margin-top: 10px;
  }
  .links {
    gap: 4px 16px;
  }
  a {
    color: var(--accent-ink);
    overflow-wrap: anywhere;
  }
  .gap {
    margin-left: auto;
  }
  .names {
    flex: 1 1 4em;
    min-width: 0;
  }
  .names > * {
    margin: 0 8px;
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='title'] {
    font-size: 1.15em;
    font-weight: 600;
  }
  [part='time'] {
    font-variant-numeric: tabular-nums;
  }
  [part='message'] {
    color: var(--accent-ink);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  [part='message']:not(:empty) {
    margin-top: 10px;
  }
  button {
    display: grid;
    place-items: center;
    flex: none;
    width: clamp(26em / 14, 9cqw, 38em / 14);
    height: calc(34em / 14);
    padding: 0;
    border: 1px solid #0000;
    border-radius: 7px;
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 600;
    cursor: pointer;
  }
  button:hover {
    background: var(--line);
  }
  button svg {
    width: calc(22em / 14);
    fill: currentColor;
  }
  .speed {
    border-color: var(--line);
  }
  button.start,
  button.speed[aria-pressed='true'] {
    background: var(--accent);
    color: var(--player-accent-text-color, var(--on-accent));
  }
  .start {
    width: calc(46em / 14);
    height: calc(46em / 14);
    border-radius: 50%;
  }
  [aria-disabled='true'] {
    opacity: 0.4;
    cursor: default;
  }
  :focus-visible:not(pivot-arm) {
    outline: 2px solid var(--accent-ink);
    outline-offset: 2px;
  }
  input {
    --knob: var(--accent);
    --knob-width: ${KNOB_PX}px;
    --knob-height: ${KNOB_PX}px;
    --knob-radius: 50%;
    min-width: 0;
    height: 24px;
    margin: 0;
    background: linear-gradient(#888, #888) center / 100% 3px no-repeat;
    appearance: none;
    cursor: pointer;
  }
  /* SliderDrag works them there. */
  @media (any-pointer: coarse) {
    input {
      pointer-events: none;
    }
  }
  [part='volume'] {
    flex: 1;
    width: 0;
    min-width: 24px;
    max-width: 88px;
  }
  /* Two rules, since a browser drops a list with a selector that it does not know. */
  ::-webkit-slider-thumb {
    width: var(--knob-width);
    height: var(--knob-height);
    border: 1px solid #0008;
    border-radius: var(--knob-radius);
    background: var(--knob);
    appearance: none;
  }
  ::-moz-range-thumb {
    width: var(--knob-width);
    height: var(--knob-height);
    border: 1px solid #0008;
    border-radius: var(--knob-radius);
    background: var(--knob);
  }
  @media (forced-colors: active) {
    input {
      appearance: auto;
    }
    [aria-pressed='true'] {
      border: 3px solid Highlight;
    }
  }
`;
