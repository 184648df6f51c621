// `npm run api` writes all that is generated from the source. With --check it writes nothing, and fails if any is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { createManifest } from './manifest.mjs';
import { editorData, referencePage } from './reference.mjs';
import { reportLines } from './report.mjs';

const REPORT = 'api-report.txt';
const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : '');

function fail(message) {
  console.error(message);
  process.exit(1);
}

const manifest = createManifest();
const elements = manifest.modules.map(({ declarations }) => declarations[0]);
const report = reportLines(elements);

const files = [
  [REPORT, `${report.join('\n')}\n`],
  ['custom-elements.json', JSON.stringify(manifest)],
  ['vscode.html-custom-data.json', JSON.stringify(editorData(elements))],
  ...elements.map((element) => [`docs/reference/${element.tagName}.md`, referencePage(element)]),
];
for (const [path, draft] of files) {
  const text =
    path === REPORT ? draft : await format(draft, { ...(await resolveConfig(path)), filepath: path });
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (read(path) !== text) fail(`${path} is stale. Run: npm run api`);
}
