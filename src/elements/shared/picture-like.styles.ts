import { css, unsafeCSS } from 'lit';

/**
 * Passes on a height that the page has set. In quirks mode, where a percentage would come from the viewport, class
 * names match in either case, and so the second rule applies only there.
 */
export const fillsHeightStyles = css`
  .fills-height {
    height: 100%;
  }
  .FILLS-HEIGHT {
    height: inherit;
  }
`;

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
    -webkit-print-color-adjust: inherit;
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
