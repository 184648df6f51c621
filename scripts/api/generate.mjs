// `npm run api` writes all that is generated from the source. With --check it writes nothing, and fails if any is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { reactComponent, reactIndex, tagTypes } from './frameworks.mjs';
import { createManifest } from './manifest.mjs';
import { editorData, referencePage } from './reference.mjs';
import { reportLines } from './report.mjs';

const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : '');

function fail(message) {
  console.error(message);
  process.exit(1);
}

const manifest = createManifest();
const elements = manifest.modules.map(({ declarations }) => declarations[0]);

const files = [
  ['src/typings/tags.ts', tagTypes(elements)],
  ['src/react/index.ts', reactIndex(elements)],
  ...elements.map((element) => [`src/react/components/${element.tagName}.ts`, reactComponent(element)]),
  ['custom-elements.json', JSON.stringify(manifest, (key, value) => (key === 'isTime' ? undefined : value))],
  ['vscode.html-custom-data.json', JSON.stringify(editorData(elements))],
  ...elements.map((element) => [`docs/reference/${element.tagName}.md`, referencePage(element)]),
];

function write(path, text) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (read(path) !== text) fail(`${path} is stale. Run: npm run api`);
}

for (const [path, draft] of files)
  write(path, await format(draft, { ...(await resolveConfig(path)), filepath: path }));
// Last, since it lists the components.
write('api-report.txt', `${reportLines(elements).join('\n')}\n`);
