// The public API, a line for each thing that a page or a program can depend on.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

function exportLines() {
  const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entries = Object.entries(exports)
    .map(([subpath, target]) => [subpath, target.types?.replace(/d\.ts$/, 'js') ?? target])
    .filter(([, path]) => path.startsWith('./dist/esm/'))
    .map(([subpath, path]) => [
      name + subpath.slice(1),
      path.replace(/^\.\/dist\/esm\/(.*)\.js$/, 'src/$1.ts'),
    ]);
  const program = ts.createProgram(
    entries.map(([, path]) => path),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  return entries.flatMap(([entry, path]) => [
    `entry ${entry}`,
    ...checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
      .map(({ name }) => `entry ${entry} exports ${name}`),
  ]);
}

function elementLines(element) {
  const lines = (kind, items = []) =>
    items.map(({ name }) => `<${element.tagName}> ${kind} ${name || '(default)'}`);
  const members = (wanted) => element.members.filter(wanted);
  return [
    ...lines('attribute', element.attributes),
    ...lines(
      'property',
      members(({ kind }) => kind === 'field'),
    ),
    ...lines(
      'setter',
      members(({ kind, readonly }) => kind === 'field' && !readonly),
    ),
    ...lines(
      'method',
      members(({ kind }) => kind === 'method'),
    ),
    ...lines('event', element.events),
    ...lines('slot', element.slots),
    ...lines('part', element.cssParts),
    ...lines('css-property', element.cssProperties),
    ...lines('state', element.cssStates),
  ];
}

export const reportLines = (elements) => [...exportLines(), ...elements.flatMap(elementLines)].sort();
