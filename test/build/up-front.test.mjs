// What a page pays for before it uses anything.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { LAZY_FILES } from '../../scripts/build/which-file.mjs';

const ENTRIES = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .map(([name, target]) => [name, target.default ?? target])
  .filter(([, path]) => path.startsWith('./dist/esm/'))
  .map(([name, path]) => [name, path.slice('./'.length)]);

const LAZY_SCRIPTS = [...Object.keys(LAZY_FILES), 'turntable-worklet'].map((name) => `${name}.min.js`);
const SCRIPTS = readdirSync('dist').filter((file) => file.endsWith('.js') && !LAZY_SCRIPTS.includes(file));

/** Minifying keeps a class's members and the browser's names, so these find code in a script. */
const MEDIABUNNY_CODE = /getPrimaryAudioTrack\(\w*\)\{/;
const AUDIO_CODE = /AudioContext|new Audio\b|canPlayType|playbackRate|mediaSession/;

const scriptHas = (file, code) => code.test(readFileSync(`dist/${file}`, 'utf8'));
const isMediabunny = (path) => path.includes('mediabunny');
const isAudio = (path) => path.startsWith('dist/esm/player/');

const { inputs } = buildSync({
  entryPoints: ENTRIES.map(([, path]) => path),
  bundle: true,
  format: 'esm',
  packages: 'external',
  outdir: 'unused',
  write: false,
  metafile: true,
  logLevel: 'error',
}).metafile;

/** Every module and package that `entry` leads to, by `import()` too if `lazily`. */
function modulesOf(entry, { lazily }) {
  const found = new Set([entry]);
  for (const module of found)
    for (const { path, kind } of inputs[module]?.imports ?? [])
      if (lazily || kind !== 'dynamic-import') found.add(path);
  return [...found];
}

it('the player loads at most six files later', () => assert.ok(LAZY_SCRIPTS.length <= 6));

it('each script and module is ASCII, for a page that declares no encoding', () => {
  const files = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.js'));
  assert.deepEqual(
    files.filter((file) => scriptHas(file, /[^\t\n -~]/)),
    [],
  );
});

it('chardet is only in a file that the player loads on first use', () => {
  const files = [...SCRIPTS, ...LAZY_SCRIPTS].filter((file) => scriptHas(file, /ISO-2022-JP/));
  assert.deepEqual(files, ['turntable-tags.min.js']);
  for (const [, path] of ENTRIES) assert.ok(!modulesOf(path, { lazily: false }).join().includes('chardet'));
});

describe('Mediabunny', () => {
  it('is in the reader, which the player loads on first use', () => {
    assert.ok(scriptHas('turntable-reader.min.js', MEDIABUNNY_CODE));
    assert.ok(modulesOf('dist/esm/elements/record-player/index.js', { lazily: true }).some(isMediabunny));
  });

  for (const file of SCRIPTS) it(`is not in ${file}`, () => assert.ok(!scriptHas(file, MEDIABUNNY_CODE)));

  for (const [name, path] of ENTRIES) {
    it(`is not loaded up front by the entry ${name}`, () =>
      assert.deepEqual(modulesOf(path, { lazily: false }).filter(isMediabunny), []));
  }
});

describe('audio code', () => {
  it('is in the player', () => {
    assert.ok(scriptHas('turntable-player.min.js', AUDIO_CODE));
    assert.ok(modulesOf('dist/esm/elements/record-player/index.js', { lazily: false }).some(isAudio));
  });

  for (const file of SCRIPTS.filter(
    (name) => !/^turntable-(elements|player|basic|part-(record-player|player-sleeve))\./.test(name),
  ))
    it(`is not in ${file}`, () => assert.ok(!scriptHas(file, AUDIO_CODE)));

  for (const tag of ['spin-record', 'pivot-arm', 'record-deck']) {
    it(`is never loaded by the entry ./${tag}`, () =>
      assert.deepEqual(modulesOf(`dist/esm/elements/${tag}/index.js`, { lazily: true }).filter(isAudio), []));
  }
});
