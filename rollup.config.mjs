// Makes the classic scripts, and the parts that they load on first use, from what `tsc` has written to dist/esm.
import { resolve } from 'node:path';
import { getBabelOutputPlugin } from '@rollup/plugin-babel';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { minifyTemplates } from './scripts/build/minify-templates.mjs';
import { shrinkInput, shrinkOutput } from './scripts/build/shrink.mjs';

const LIT = '/*! Includes Lit, BSD-3-Clause, (c) Google LLC */';
const MEDIABUNNY =
  '/*! Includes Mediabunny, MPL-2.0, (c) Vanilagy and contributors. Source: the npm package mediabunny */';

const swapImport = (name, replacement) => ({
  name: 'swap-import',
  resolveId: (source) => (source.endsWith(name) ? replacement : null),
});

const bundle = (input, file, output, ...plugins) => ({
  input: `dist/esm/${input}`,
  // Leaves out the parts of Lit that a script does not use.
  treeshake: { moduleSideEffects: (id) => !/node_modules.@?lit/.test(id) },
  plugins: [...plugins, ...shrinkInput(), nodeResolve({ browser: true }), minifyTemplates()],
  output: {
    file: `dist/${file}`,
    format: 'iife',
    plugins: shrinkOutput(false),
    ...output,
  },
});

const script = (input, file) =>
  bundle(
    input,
    file,
    { name: 'TurntableElements', extend: true, banner: LIT, plugins: shrinkOutput(true) },
    swapImport('/lazy-parts.js', { id: resolve('dist/esm/audio/lazy-parts.classic.js') }),
  );

/** A part works as a module and as a script: it hands its exports to lazy-parts.classic.ts through a global. */
const part = (input, name, banner, ...plugins) =>
  bundle(
    input,
    `turntable-${name}.min.js`,
    { name: 'part', banner: `${banner}(() => {`, footer: `TurntableParts.${name} = part;})();` },
    ...plugins,
  );

const toEs3 = getBabelOutputPlugin({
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
});

export default [
  script('elements/index.js', 'turntable-elements.min.js'),
  script('elements/spin-record/index.js', 'spin-record.min.js'),
  bundle('legacy/index.js', 'legacy.js', {
    plugins: [toEs3, terser({ ecma: 5, ie8: true, format: { ascii_only: true } })],
  }),
  part('audio/reader.js', 'reader', MEDIABUNNY),
  part(
    'audio/scratch/scratcher.js',
    'scratch',
    '',
    swapImport('/worklet-source.js', { id: resolve('dist/esm/audio/scratch/worklet-source.classic.js') }),
  ),
  bundle('audio/mediabunny.js', 'esm/audio/mediabunny.js', { format: 'es', banner: MEDIABUNNY }),
  bundle('audio/scratch/worklet.js', 'turntable-worklet.min.js', { format: 'es' }),
];
