import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { slug } from 'github-slugger';
import { readManual } from '../../../scripts/site/manual.mjs';
import { expectExampleToRun } from '../../support/examples.mjs';
import { codeBlocks } from '../../support/site.mjs';

const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  'bench/README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => join('docs', file)),
];

const headingsOf = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.+)/gm)].map(([, text]) => slug(text));

describe('the docs', () => {
  it('are all in the table of the README and in the navigation of the site', () => {
    const names = readManual().map(({ name }) => name);
    const { manual } = JSON.parse(readFileSync('demo/_data/navigation.json', 'utf8'));
    assert.deepEqual(Object.values(manual).flat().sort(), names.sort());
    const inTable = [...readFileSync('README.md', 'utf8').matchAll(/^\| \[.*?\]\(docs\/(.+?)\.md/gm)];
    assert.deepEqual(
      inTable.map(([, name]) => name).sort(),
      names.filter((name) => !name.startsWith('reference/')),
    );
  });

  for (const path of PAGES) {
    it(`${path} links only to files and headings that exist`, () => {
      const links = [...readFileSync(path, 'utf8').matchAll(/\]\(([^):#]*)#?([^):]*)\)/g)];
      const broken = links.filter(([, link, heading]) => {
        const file = link ? join(dirname(path), link) : path;
        return !existsSync(file) || (heading && !headingsOf(file).includes(heading));
      });
      assert.deepEqual(
        broken.map(([link]) => link),
        [],
      );
    });

    codeBlocks(path, 'html').forEach((example, index) =>
      it(`${path}: example ${index + 1} runs`, () => expectExampleToRun(example)),
    );
  }
});
