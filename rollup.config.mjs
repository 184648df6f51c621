// Makes the classic scripts from what `tsc` has written to dist/esm.
import { getBabelOutputPlugin } from '@rollup/plugin-babel';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { minifyTemplates } from './scripts/build/minify-templates.mjs';

const shared = {
  // TypeScript's decorator helper looks for itself on the top-level `this`.
  context: 'undefined',
  // Leaves out the parts of Lit that a script does not use.
  treeshake: { moduleSideEffects: (id) => !/node_modules.@?lit/.test(id) },
};

const script = (input, file, name) => ({
  ...shared,
  input: `dist/esm/${input}`,
  plugins: [nodeResolve({ browser: true }), minifyTemplates()],
  output: {
    file: `dist/${file}`,
    format: 'iife',
    name,
    extend: true,
    // ASCII, because a page that declares no encoding would misread the rest.
    plugins: [terser({ ecma: 2022, compress: { passes: 3 }, format: { ascii_only: true, comments: false } })],
  },
});

const legacy = {
  ...shared,
  input: 'dist/esm/legacy/index.js',
  output: {
    file: 'dist/legacy.js',
    format: 'iife',
    generatedCode: { reservedNamesAsProps: false },
    plugins: [
      getBabelOutputPlugin({
        allowAllFormats: true,
        presets: [
          [
            '@babel/preset-env',
            {
              targets: { ie: '6' },
              modules: false,
              exclude: ['transform-typeof-symbol', 'transform-function-name'],
            },
          ],
        ],
      }),
      terser({ ecma: 5, ie8: true, format: { ascii_only: true } }),
    ],
  },
};

export default [
  script('elements/index.js', 'turntable-elements.min.js', 'TurntableElements'),
  script('elements/spin-record/index.js', 'spin-record.min.js', 'TurntableElements'),
  legacy,
];
