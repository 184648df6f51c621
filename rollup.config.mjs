// Makes the classic scripts, and the files that they load on first use, from the modules in dist/esm.
import { getBabelOutputPlugin } from '@rollup/plugin-babel';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { LAZY_FILES, lazyFileWrapper, loadBesideScript, WORKLET } from './scripts/build/lazy-files.mjs';
import { minify, minifyEs3 } from './scripts/build/minify.mjs';
import { minifyTemplates } from './scripts/build/minify-templates.mjs';
import { bannerFor } from './scripts/build/notices.mjs';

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
    plugins: [minify],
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

const AS_ES3 = { generatedCode: 'es5', plugins: [toEs3, minifyEs3] };

export default [
  bundle('elements/index.js', 'turntable-elements.min.js', AS_SCRIPT, loadBesideScript()),
  bundle('elements/record-player/index.js', 'turntable-player.min.js', AS_SCRIPT, loadBesideScript()),
  bundle('elements/record-deck/index.js', 'turntable-deck.min.js', AS_SCRIPT),
  bundle('elements/spin-record/index.js', 'spin-record.min.js', AS_SCRIPT),
  bundle('fallback/legacy.js', 'legacy.js', AS_ES3),
  bundle('fallback/turntable.js', 'turntable.js', AS_ES3),
  ...Object.entries(LAZY_FILES).map(([name, input]) =>
    bundle(
      input,
      `turntable-${name}.min.js`,
      lazyFileWrapper(name, name === 'reader' ? MEDIABUNNY : ''),
      loadBesideScript(),
    ),
  ),
  bundle(WORKLET, 'turntable-worklet.min.js', { format: 'es' }),
  bundle('player/formats/mediabunny.js', 'esm/player/formats/mediabunny.js', {
    format: 'es',
    banner: MEDIABUNNY,
  }),
];
