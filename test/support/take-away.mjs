// Makes today's browsers lack what the oldest supported ones do. The lists are from MDN's compatibility data.

/** Missing from Firefox 115, and from Safari 16.0, which lacks the most. */
const MISSING = {
  'Firefox 115': {
    css: [':state', 'light-dark', 'round'],
    script: [
      'HTMLElement.prototype.showPopover',
      'HTMLElement.prototype.popover',
      'ElementInternals.prototype.states',
      'Navigator.prototype.userActivation',
      'window.AudioDecoder',
      'window.AudioData',
    ],
  },
  'Safari 16': {
    css: [':state', 'light-dark', 'round', 'color-mix'],
    script: [
      'HTMLElement.prototype.showPopover',
      'HTMLElement.prototype.popover',
      'HTMLElement.prototype.attachInternals',
      'window.ElementInternals',
      'Document.prototype.adoptedStyleSheets',
      'ShadowRoot.prototype.adoptedStyleSheets',
      'CSSStyleSheet.prototype.replace',
      'CSSStyleSheet.prototype.replaceSync',
      'Navigator.prototype.userActivation',
      'URL.canParse',
      'window.OffscreenCanvas',
      'window.AudioDecoder',
      'window.AudioData',
    ],
  },
};

/** For the top of a page. */
export const scriptThatTakesAway = (browser) =>
  `<script>${MISSING[browser].script.map((name) => `delete ${name};`).join('')}</script>`;

/** Misspells the CSS functions in one of our scripts, so that they fail as they would there, in `@supports` too. */
export function withoutNewCss(browser, code) {
  const names = MISSING[browser].css.join('|');
  return code.replace(
    new RegExp(`(?<![.\\w])(${names})\\((?=down|in srgb|red|any|\\$\\{)`, 'g'),
    '$1-missing(',
  );
}
