// Lets `npm start` and `npm test` work on a fresh clone. Imports nothing that needs installing.
import { statSync } from 'node:fs';
import { npm } from './npm.mjs';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  console.log('Installing dependencies...');
  await npm('ci --include=dev --ignore-scripts');
}
