import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';

const read = (path) => readFileSync(path, 'utf8');
const NOTICES = read('dist/THIRD-PARTY-NOTICES.txt');

for (const name of ['lit-element', 'lit-html', '@lit/reactive-element', 'mediabunny', 'chardet']) {
  it(`the notices have the version, the source and the whole licence of ${name}`, () => {
    const { version } = JSON.parse(read(`node_modules/${name}/package.json`));
    assert.match(
      NOTICES,
      new RegExp(`^Name: ${name}\\nVersion: ${version}\\n(.+\\n)*?Repository: .*https://`, 'm'),
    );
    assert.ok(NOTICES.includes(read(`node_modules/${name}/LICENSE`).trim()));
  });
}

for (const [file, library] of Object.entries({
  'turntable-elements.min.js': 'Lit',
  'turntable-player.min.js': 'Lit',
  'turntable-deck.min.js': 'Lit',
  'turntable-part-base.min.js': 'Lit',
  'spin-record.min.js': 'Lit',
  'turntable-reader.min.js': 'Mediabunny',
  'esm/player/formats/mediabunny.js': 'Mediabunny',
  'turntable-tags.min.js': 'chardet',
  'esm/player/formats/chardet.js': 'chardet',
})) {
  it(`${file} opens by naming ${library} and the notices`, () =>
    assert.match(read(`dist/${file}`), new RegExp(`^/\\*! Includes ${library} .* THIRD-PARTY-NOTICES.txt `)));
}
