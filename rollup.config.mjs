// Makes the classic scripts, and the files that they load on first use, from the modules in dist/esm.
import { getBabelOutputPlugin } from '@rollup/plugin-babel';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minify, minifyEs3 } from './scripts/build/minify.mjs';
import { minifyTemplates } from './scripts/build/minify-templates.mjs';
import { writeNotices } from './scripts/build/notices.mjs';
import { describeBuild, includeElements, splitFiles } from './scripts/build/split-files.mjs';
import { TAGS, WORKLET } from './scripts/build/which-file.mjs';

const config = (output, ...plugins) => ({
  plugins: [...plugins, nodeResolve({ browser: true }), commonjs({ include: /chardet/ }), minifyTemplates()],
  // Or the styles of elements that a script leaves out would stay in it.
  treeshake: { manualPureFunctions: ['css', 'unsafeCSS'] },
  output: {
    freeze: false,
    generatedCode: { preset: 'es2015', symbols: false },
    plugins: [minify],
    ...output,
  },
});

const oneFile = (input, file, output) => ({
  input: `dist/esm/${input}`,
  ...config({ file: `dist/${file}`, format: 'iife', inlineDynamicImports: true, ...output }),
});

/** A script that has the split files of `tags` in it, and loads the player's others. */
const joined = (tags, file) => ({
  ...oneFile('loader/modules.js', file, { intro: describeBuild, plugins: [minify, includeElements(tags)] }),
  preserveEntrySignatures: false,
});

/** These modules are replaced by the code that they name. */
const LIBRARIES = ['player/formats/mediabunny.js', 'player/formats/chardet.js'];

const ON_THE_GLOBAL = { name: 'TurntableElements', extend: true };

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
  // First, since the next three are made from it.
  config({ dir: 'dist' }, splitFiles(), writeNotices()),
  oneFile('loader/turntable.js', 'turntable.js', { ...AS_ES3, intro: describeBuild }),
  joined(TAGS, 'turntable-elements.min.js'),
  joined(['spin-record', 'pivot-arm', 'record-player'], 'turntable-player.min.js'),
  // These two load nothing later, and are smaller unsplit.
  oneFile('elements/record-deck/index.js', 'turntable-deck.min.js', ON_THE_GLOBAL),
  oneFile('elements/spin-record/index.js', 'spin-record.min.js', ON_THE_GLOBAL),
  oneFile('fallback/turntable-basic.js', 'turntable-basic.min.js', AS_ES3),
  oneFile(WORKLET, 'turntable-worklet.min.js', { format: 'es' }),
  ...LIBRARIES.map((module) => oneFile(module, `esm/${module}`, { format: 'es' })),
];
