import { css } from 'lit';

export const trackListStyles = css`
  /* In one layer with the deck and the plinth's shadow, the list scrolled a quarter slower where there is no GPU. */
  :host([tracklist]) .room {
    will-change: opacity;
  }
  [part='tracklist'] {
    --row: calc(34em / 14);
    position: relative;
    /* Half a row shows that there is more. */
    max-height: calc(6.5 * var(--row));
    margin: 12px 0 0;
    padding: 6px 0 0;
    border-top: 1px solid var(--line);
    list-style: none;
    overflow: hidden auto;
    scrollbar-width: thin;
    scrollbar-color: #8888 #0000;
    contain: content;
    overflow-anchor: none;
  }
  [part='tracklist'] li {
    display: flow-root;
    margin-top: calc(var(--skipped) * var(--row-height));
  }
  button.track {
    display: flex;
    gap: 10px;
    width: 100%;
    padding: 0 8px;
    font-weight: 400;
    font-variant-numeric: tabular-nums;
    text-align: left;
  }
  button.track:focus-visible {
    outline-offset: -2px;
  }
  .track .name > *,
  [part='track-artist'] {
    min-width: 0;
    overflow: clip;
    font-variant-numeric: normal;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .track .name {
    display: flex;
    flex: 1;
    min-width: 0;
  }
  /* What it shares with other rows gives way first. */
  .track .name > .shared:not(:empty) {
    white-space: pre;
  }
  .track .name > .shared:not(:empty) + * {
    flex: none;
    max-width: calc(100% - 3em);
    white-space: pre;
  }
  [part='track-artist'] {
    max-width: 35%;
    font-weight: 400;
  }
  .track .number {
    min-width: calc(var(--digits) * 1ch);
    text-align: right;
  }
  /* Not by opacity, which would make each a layer to scroll. */
  @supports (color: color-mix(in srgb, red, red)) {
    .track:not([aria-current]) :is(.number, [part='track-artist'], .length) {
      color: color-mix(in srgb, currentColor 75%, transparent);
    }
  }
  .track.unplayable .name {
    text-decoration: line-through;
  }
  button.track[aria-current] {
    background: var(--accent);
    color: var(--player-accent-text-color, var(--on-accent));
    font-weight: 600;
  }
  button.track[aria-current]:focus-visible {
    outline-color: var(--player-accent-text-color, var(--on-accent));
    outline-offset: -4px;
  }
  @media (forced-colors: active) {
    button.track {
      border-color: Canvas;
    }
    button.track[aria-current] {
      border: 3px solid Highlight;
    }
  }
`;
