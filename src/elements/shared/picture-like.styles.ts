import { css, unsafeCSS } from 'lit';

/** 100%, in a form that Firefox in quirks mode does not take from the viewport when the host has no set height. */
export const FULL_HEIGHT = unsafeCSS('min(100%, 1000000px)');

/** 100% as a limit, but none where that is 0, which is what WebKit makes of a size that it has yet to work out. */
export const FULL_LIMIT = unsafeCSS('max(100%, (1px - 100%) * 1000000)');

/** What lets an element sit on any page as an `<img>` does. It comes first, so that later rules build on it. */
export const pictureLikeStyles = css`
  :host {
    flex-shrink: 0;
  }
  :host([hidden]) {
    display: none;
  }
  /* Nothing that the page passes down gets in, but for what cannot move or distort a drawing. */
  :where(.sealed) {
    all: initial;
    display: block;
    direction: ltr;
    color-scheme: inherit;
    cursor: inherit;
    forced-color-adjust: inherit;
    image-rendering: inherit;
    interactivity: inherit;
    pointer-events: inherit;
    print-color-adjust: inherit;
    visibility: inherit;
    /* The page's language, which picks between Chinese and Japanese glyphs. */
    -webkit-locale: inherit;
    -webkit-tap-highlight-color: inherit;
    -webkit-text-size-adjust: 100%;
    -webkit-user-select: inherit;
  }
  /* A natural width, as a picture has. Each element gives this one column, from 0 up to that width. */
  .natural-width:not([hidden]) {
    display: grid;
  }
`;
