import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Top to bottom, as in docs/architecture.md. A layer imports only from those after it. */
const LAYERS = [
  'typings',
  'classic',
  'elements',
  'legacy',
  'audio',
  'controllers',
  'renderers',
  'attributes',
  'math',
];

const forbidImports = (files, group, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});
const above = (layer) => LAYERS.slice(0, LAYERS.indexOf(layer)).map((name) => `**/${name}/**`);
const LIT = ['lit', 'lit/*'];

export default defineConfig(
  { ignores: ['dist', 'site', '.cache'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.browser }, rules: { eqeqeq: ['error', 'smart'] } },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.mocha } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-properties': ['error', { property: 'innerHTML', message: 'Text stays text.' }],
    },
  },
  LAYERS.slice(1).map((layer) =>
    forbidImports([`src/${layer}/**`], above(layer), 'Imports point down the layers.'),
  ),
  forbidImports(['src/math/**'], [...above('math'), ...LIT], 'The maths depends on nothing.'),
  forbidImports(
    ['src/legacy/**'],
    [...above('attributes').filter((glob) => !glob.includes('legacy')), '**/attributes/lit/**', ...LIT],
    'The ES3 script takes only the maths and the pure parsers.',
  ),
);
