// Checks the elements' CSS against the browserslist in package.json. What is inside `@supports` is not checked.

/** A browser that lacks one of these has no use for it, or has another rule beside it. */
const HARMLESS_WHERE_MISSING = [
  'properties.forced-color-adjust',
  'properties.interactivity',
  'properties.overflow-anchor',
  'properties.scrollbar-color',
  'properties.scrollbar-width',
  'properties.text-size-adjust',
  'properties.-webkit-locale',
  'properties.-webkit-tap-highlight-color',
  'selectors.-moz-range-thumb',
  'selectors.-webkit-slider-thumb',
];

export default {
  customSyntax: 'postcss-lit',
  plugins: ['stylelint-browser-compat'],
  rules: {
    'plugin/browser-compat': [
      true,
      { allow: { features: HARMLESS_WHERE_MISSING, partialImplementation: true, prefix: true } },
    ],
    // The plugin does not know these.
    'function-disallowed-list': ['light-dark', 'round'],
  },
};
