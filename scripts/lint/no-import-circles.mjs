// An ESLint rule. Those on npm pass over `import type`, but a circle of types tangles a reader just as much.
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** Each relative import in `text`, dynamic ones and those of types too: its place, and the file that it names. */
const importsIn = (file, text) =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ pos, target: resolve(dirname(file), fileName.replace(/\.js$/, '.ts')) }));

const targetsByText = new Map();

function targetsOf(file) {
  const text = readFileSync(file, 'utf8');
  const key = file + text;
  if (!targetsByText.has(key))
    targetsByText.set(
      key,
      importsIn(file, text).map(({ target }) => target),
    );
  return targetsByText.get(key);
}

/** The files from `from` to `to`, if imports lead there. */
function pathBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of targetsOf(from)) {
    const path = pathBetween(next, to, seen);
    if (path) return [from, ...path];
  }
  return undefined;
}

export default {
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      const seen = new Set();
      for (const { pos, target } of importsIn(filename, sourceCode.text)) {
        const path = pathBetween(target, filename, seen)?.map((file) => relative('src', file));
        if (path)
          context.report({
            loc: sourceCode.getLocFromIndex(pos),
            message: `A circle of imports: ${path.join(' → ')}`,
          });
      }
    },
  }),
};
