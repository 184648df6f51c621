import { css } from 'lit';

/** Sizes that follow the text are written in fourteenths of an em, which at the usual size are pixels. */
export const controlStyles = css`
  .panel {
    padding: 12px clamp(8px, 3.5cqw, 22px);
    border-top: 1px solid var(--line);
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
  [part='time'],
  .pitch {
    font-variant-numeric: tabular-nums;
  }
  [part='message'] {
    color: var(--accent);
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
    color: light-dark(#fff, #1c1c20);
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
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
  input {
    --knob: var(--accent);
    --knob-width: 14px;
    --knob-radius: 50%;
    min-width: 0;
    height: 24px;
    margin: 0;
    background: linear-gradient(#888, #888) center / 100% 3px no-repeat;
    appearance: none;
    cursor: pointer;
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
    height: 14px;
    border: 1px solid #0008;
    border-radius: var(--knob-radius);
    background: var(--knob);
    appearance: none;
  }
  ::-moz-range-thumb {
    width: var(--knob-width);
    height: 14px;
    border: 1px solid #0008;
    border-radius: var(--knob-radius);
    background: var(--knob);
  }
  .pitch {
    display: grid;
    justify-items: center;
    right: 0;
    bottom: calc(16 * var(--mm));
    width: calc(50 * var(--mm));
    font-size: clamp(9px, 15 * var(--mm), 12em / 14);
  }
  .pitch input {
    --knob: linear-gradient(#fafafa, #b5b7bc 42%, #222 0 58%, #d9dade 0, #9a9ca2);
    --knob-width: 22px;
    --knob-radius: 3px;
    width: 24px;
    height: calc(140 * var(--mm));
    background:
      linear-gradient(#111, #111) center / 4px 100% no-repeat,
      repeating-linear-gradient(#888 0 1px, #0000 0 12.5%) center / 16px calc(100% - 14px) no-repeat;
    writing-mode: vertical-lr;
    direction: rtl;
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
