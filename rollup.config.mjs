// Makes the classic scripts, and the parts that they load on first use, from the modules in dist/esm.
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
import { bannerFor } from './scripts/build/notices.mjs';

// ASCII, because a page that declares no encoding would misread the rest. The banners stand for the licence comments.
const FORMAT = { ascii_only: true, comments: /^! Includes/ };

const bundle = (input, file, output, ...plugins) => ({
  input: `dist/esm/${input}`,
  plugins: [...plugins, nodeResolve({ browser: true }), minifyTemplates()],
  // Or the styles of elements that a script leaves out would stay in it.
  treeshake: { manualPureFunctions: ['css', 'unsafeCSS'] },
  output: {
    file: `dist/${file}`,
    format: 'iife',
    inlineDynamicImports: true,
    freeze: false,
    generatedCode: { preset: 'es2015', symbols: false },
    plugins: [terser({ ecma: 2020, format: FORMAT })],
    ...output,
  },
});

const AS_SCRIPT = { name: 'TurntableElements', extend: true, banner: bannerFor('Lit') };
const MEDIABUNNY = bannerFor('Mediabunny');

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

const AS_ES3 = { generatedCode: 'es5', plugins: [toEs3, terser({ ecma: 5, ie8: true, format: FORMAT })] };

export default [
  bundle('elements/index.js', 'turntable-elements.min.js', AS_SCRIPT, loadPartsBesideScript()),
  bundle('elements/record-player/index.js', 'turntable-player.min.js', AS_SCRIPT, loadPartsBesideScript()),
  bundle('elements/record-deck/index.js', 'turntable-deck.min.js', AS_SCRIPT, loadPartsBesideScript()),
  bundle('elements/spin-record/index.js', 'spin-record.min.js', AS_SCRIPT),
  bundle('legacy/index.js', 'legacy.js', AS_ES3),
  bundle('basic/index.js', 'turntable.js', AS_ES3),
  ...Object.entries(PARTS).map(([name, input]) =>
    bundle(
      input,
      `turntable-${name}.min.js`,
      partWrapper(name, name === 'reader' ? MEDIABUNNY : ''),
      // The scratch sound carries its worklet's text.
      name === 'scratch' ? findWorkletBesideScript() : loadPartsBesideScript(),
    ),
  ),
  bundle('audio/scratch/worklet.js', 'turntable-worklet.min.js', { format: 'es' }),
  bundle('audio/mediabunny.js', 'esm/audio/mediabunny.js', { format: 'es', banner: MEDIABUNNY }),
];
