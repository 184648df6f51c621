import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import compat from 'eslint-plugin-compat';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Top to bottom, as in docs/architecture.md. A layer imports only from those after it. */
const LAYERS = [
  'react',
  'typings',
  'elements',
  'loader',
  'fallback',
  'player',
  'lazy',
  'control',
  'input',
  'rotation',
  'dom',
  'attributes',
  'artwork',
  'math',
];
const PLAYER_LAYERS = ['features', 'core', 'engines', 'tracks', 'formats'];

const forbidImports = (files, group, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});
const above = (layer, layers = LAYERS) =>
  layers.slice(0, layers.indexOf(layer)).map((name) => `../**/${name}/**`);
const LIT = ['lit', 'lit/*'];

/** What stops, or is different, when the script's window is hidden and an element is showing in another. */
const OF_ONE_WINDOW = [
  'addEventListener',
  'devicePixelRatio',
  'IntersectionObserver',
  'matchMedia',
  'requestAnimationFrame',
  'ResizeObserver',
  'setInterval',
  'setTimeout',
];

const NESTED_ASSIGNMENT = {
  selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression',
  message: 'Give an assignment a statement of its own.',
};

/** `a.b?.()`, `(a?.b)()` and `a.b(...c)`, which Babel lowers to `call` or `apply`, and those two themselves. */
const CALLS_BY_CALL = [
  'CallExpression[optional=true] > :not(Identifier).callee',
  'CallExpression > ChainExpression.callee',
  'CallExpression > SpreadElement',
  'CallExpression > MemberExpression.callee[property.name=/^(call|apply|bind)$/]',
].map((selector) => ({
  selector,
  message:
    "In IE6 and 7 the browser's methods have no `call` or `apply`. Test for the method, then call it plainly.",
}));

const TEST_WITHOUT_ASSERTION = {
  selector: 'CallExpression[callee.name=/^(it|test)$/]:not(:has(Identifier[name=/^(assert|expect)/]))',
  message:
    'Assert something. Waiting for a value proves little, since a moving one may only pass through it.',
};

export default defineConfig(
  { ignores: ['dist', 'site', '.cache'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.browser }, rules: { eqeqeq: ['error', 'smart'] } },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.mocha } },
  { files: ['test/**/*.test.*'], rules: { 'no-restricted-syntax': ['error', TEST_WITHOUT_ASSERTION] } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    // Against the browserslist in package.json.
    extends: [compat.configs['flat/recommended']],
    settings: { lintAllEsApis: true },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // One thing to a statement.
      'no-nested-ternary': 'error',
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-void': ['error', { allowAsStatement: true }],
      'no-implicit-coercion': ['error', { allow: ['!!'] }],
      'no-restricted-syntax': ['error', NESTED_ASSIGNMENT],
      'no-restricted-properties': ['error', { property: 'innerHTML', message: 'Text stays text.' }],
    },
  },
  {
    files: ['src/{elements,control,input,rotation,dom}/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...OF_ONE_WINDOW.map((name) => ({
          name,
          message: 'Ask `windowOf(element)`, since elements can move.',
        })),
      ],
    },
  },
  {
    files: ['src/{loader,fallback,artwork}/**', 'src/attributes/*'],
    // Old browsers never run these.
    ignores: ['src/loader/{modules,full-tier,watch-tags}.ts'],
    rules: { 'no-restricted-syntax': ['error', NESTED_ASSIGNMENT, ...CALLS_BY_CALL] },
  },
  LAYERS.slice(1).map((layer) =>
    forbidImports([`src/${layer}/**`], above(layer), 'Imports point down the layers.'),
  ),
  PLAYER_LAYERS.map((layer) =>
    forbidImports(
      [`src/player/${layer}/**`],
      [...above('player'), ...above(layer, PLAYER_LAYERS), ...LIT],
      'Imports point down the layers.',
    ),
  ),
  {
    files: ['src/player/{core,tracks,formats}/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['document', 'window', 'navigator', 'Audio'].map((name) => ({
          name,
          message: 'This runs in Node. Ask the `Page` or the engine.',
        })),
      ],
    },
  },
  forbidImports(
    ['src/elements/record-deck/**'],
    [...above('elements'), '../**/player/**', '../record-player/**'],
    'The deck is drawn from a plain state.',
  ),
  forbidImports(['src/math/**'], [...above('math'), ...LIT], 'The maths depends on nothing.'),
  forbidImports(
    ['src/fallback/**'],
    [
      ...above('attributes').filter((glob) => !glob.includes('elements')),
      '../../elements/**',
      '../**/attributes/lit/**',
      ...LIT,
    ],
    'The ES3 scripts take only the maths, the shapes and the pure parsers.',
  ),
);
