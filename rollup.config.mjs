// Makes the classic scripts, and the parts that they load on first use, from what `tsc` has written to dist/esm.
import { getBabelOutputPlugin } from '@rollup/plugin-babel';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import {
  findWorkletBesideScript,
  loadPartsBesideScript,
  PARTS,
  partWrapper,
} from './scripts/build/lazy-parts.mjs';
import { minifyTemplates } from './scripts/build/minify-templates.mjs';
import { shrinkInput, shrinkOutput } from './scripts/build/shrink.mjs';

const LIT = '/*! Includes Lit, BSD-3-Clause, (c) Google LLC */';
const MEDIABUNNY =
  '/*! Includes Mediabunny, MPL-2.0, (c) Vanilagy and contributors. Source: the npm package mediabunny */';

const bundle = (input, file, output, ...plugins) => ({
  input: `dist/esm/${input}`,
  // Leaves out the parts of Lit that a script does not use.
  treeshake: { moduleSideEffects: (id) => !/node_modules.@?lit/.test(id) },
  plugins: [...plugins, ...shrinkInput(), nodeResolve({ browser: true }), minifyTemplates()],
  output: {
    file: `dist/${file}`,
    format: 'iife',
    inlineDynamicImports: true,
    plugins: shrinkOutput(false),
    ...output,
  },
});

const asScript = () => ({
  name: 'TurntableElements',
  extend: true,
  banner: LIT,
  plugins: shrinkOutput(true),
});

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
  bundle('elements/index.js', 'turntable-elements.min.js', asScript(), loadPartsBesideScript()),
  bundle('elements/spin-record/index.js', 'spin-record.min.js', asScript()),
  bundle('legacy/index.js', 'legacy.js', {
    plugins: [toEs3, terser({ ecma: 5, ie8: true, format: { ascii_only: true } })],
  }),
  ...Object.entries(PARTS).map(([name, input]) =>
    bundle(
      input,
      `turntable-${name}.min.js`,
      partWrapper(name, name === 'reader' ? MEDIABUNNY : ''),
      findWorkletBesideScript(),
    ),
  ),
  bundle('audio/scratch/worklet.js', 'turntable-worklet.min.js', { format: 'es' }),
  bundle('audio/mediabunny.js', 'esm/audio/mediabunny.js', { format: 'es', banner: MEDIABUNNY }),
];
