import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { expectExampleToRun, expectNoLayoutShift } from '../support/examples.mjs';
import { codeBlocks } from '../support/site.mjs';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => join('docs', file)),
];

describe('the docs', () => {
  for (const path of PAGES) {
    it(`${path} links only to files that exist`, () => {
      const links = [...readFileSync(path, 'utf8').matchAll(/\]\(([^):#]+)[#)]/g)].map(([, link]) =>
        join(dirname(path), link),
      );
      assert.deepEqual(
        links.filter((link) => !existsSync(link)),
        [],
      );
    });

    codeBlocks(path, 'html').forEach((example, index) =>
      it(`${path}: example ${index + 1} runs`, () => expectExampleToRun(example)),
    );
  }

  it('has CSS that keeps the page from shifting when the script arrives', () =>
    expectNoLayoutShift(codeBlocks('docs/installing.md', 'css')[0], '<record-deck></record-deck>'));
});
