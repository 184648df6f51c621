import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-flex;
    flex-direction: column;
    width: 160px;
    max-width: 100%;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
    vertical-align: top;
    writing-mode: horizontal-tb;
  }
  .natural-width {
    grid-template-columns: minmax(0, 160px);
  }
  .control {
    display: flex;
    flex-direction: column;
    width: 100%;
    min-height: 0;
    max-height: inherit;
    /* The caption is the page's text. */
    color: inherit;
    font: inherit;
    direction: inherit;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
  }
  button.control {
    cursor: grab;
  }
  /* touch-intent.ts takes hold, unless the finger is scrolling a row. */
  button :is([part='jacket'], .inside) {
    touch-action: pan-x;
  }
  .control:focus-visible {
    outline: revert;
    outline-offset: 4px;
  }
  /* The browser's own ring would go round the corners of the turning disc. */
  a.control:focus-visible {
    outline: 2px solid;
  }
  /* Under a set height this gives way, and the drawing in it keeps its shape. */
  .room {
    min-height: 0;
    width: 100%;
    aspect-ratio: 100/84;
    margin-bottom: 0.6em;
    container-type: size;
    /* The corners of the turned disc's box would make scrollbars. */
    contain: layout;
  }
  .drawing {
    position: relative;
    width: min(100cqw, 100cqh / 0.84);
  }
  [part='jacket'] {
    position: relative;
    width: 84%;
    aspect-ratio: 1;
    border-radius: 2px;
    background:
      radial-gradient(closest-side, #fdf1d8 33%, #0000 34% 86%, #fff2 90%, #0000 95%),
      var(--sleeve-color, #c9402a);
    box-shadow:
      0 0 0 1px #8883,
      2px 4px 10px #0006;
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
  }
  /* Turns the sheen to the edge that shows, which sets the disc off from a dark page. */
  .inside > spin-record {
    rotate: 45deg;
  }
  .empty > spin-record {
    visibility: hidden;
  }
  .control:is(:hover, :focus-visible) .inside {
    translate: var(--sleeve-reveal, 6%);
  }
  /* The disc may reach over the next sleeve. */
  .control:is(:hover, :focus-visible) {
    position: relative;
    z-index: 1;
  }
  @media (prefers-reduced-motion: no-preference) {
    .inside {
      transition: translate 0.25s ease-out;
    }
  }
  spin-record {
    display: block;
    width: 100%;
  }
  [part='title'],
  [part='artist'] {
    flex: none;
    /* A long title is cut short, and never widens the sleeve. */
    contain: inline-size;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='title'] {
    font-weight: 600;
  }
  [part='artist'] {
    font-size: 0.875em;
  }
  /* Keeps its line with a space, since quirks mode collapses a line that has no text. */
  [part='artist']:empty::after {
    content: ' ';
    white-space: pre;
  }
  .travelling {
    display: none;
  }
`;
