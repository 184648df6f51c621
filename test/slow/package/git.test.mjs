import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { commitSources, createProject, run } from './project.mjs';

const scriptsIn = (folder) => readdirSync(folder).filter((file) => /\.(js|gif|txt)$/.test(file));

it('an install from git builds itself, with the same scripts, and can be imported', () => {
  const project = createProject('git', commitSources());
  assert.deepEqual(scriptsIn(join(project.root, 'node_modules/turntable-elements/dist')), scriptsIn('dist'));
  project.write(
    'entry.js',
    `await import('turntable-elements'); console.log(!!customElements.get('record-player'));`,
  );
  assert.equal(run('node entry.js', project.root).trim(), 'true');
});
