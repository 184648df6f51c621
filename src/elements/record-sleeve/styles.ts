import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-block;
    width: 160px;
    max-width: 100%;
    print-color-adjust: exact;
    vertical-align: top;
  }
  :host([hidden]) {
    display: none;
  }
  button {
    position: relative;
    display: block;
    width: 100%;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    cursor: grab;
    outline-offset: 4px;
    -webkit-user-select: none;
    user-select: none;
  }
  [part='jacket'] {
    position: relative;
    width: 84%;
    aspect-ratio: 1;
    margin: 0 auto 0.6em 0;
    border-radius: 2px;
    background:
      radial-gradient(closest-side, #fdf1d8 33%, #0000 34% 86%, #fff2 90%, #0000 95%),
      var(--sleeve-color, #c9402a);
    box-shadow:
      0 0 0 1px #8883,
      2px 4px 10px #0006;
    touch-action: none;
  }
  img {
    width: 100%;
    height: 100%;
    border-radius: inherit;
    object-fit: cover;
    position: absolute;
  }
  .inside {
    position: absolute;
    top: 0;
    left: 15%;
    width: 80%;
    margin-top: 2%;
    touch-action: none;
  }
  .inside:has(:popover-open) > :first-child {
    visibility: hidden;
  }
  button:hover .inside,
  button:focus-visible .inside {
    translate: 6%;
  }
  @media (prefers-reduced-motion: no-preference) {
    .inside {
      transition: translate 0.2s;
    }
  }
  spin-record {
    width: 100%;
  }
  [part='title'],
  [part='artist'] {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='title'] {
    font-weight: 600;
  }
  [part='artist'] {
    min-height: 1lh;
    font-size: 0.875em;
  }
  /* In the top layer, so no ancestor clips or transforms it on its way. */
  [popover] {
    --record-shadow: 0 12px 28px #0008;
    inset: 0 auto auto 0;
    max-width: none;
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    overflow: visible;
    translate: -50% -50%;
    pointer-events: none;
  }
  [popover]:not(:popover-open) {
    display: none;
  }
`;
