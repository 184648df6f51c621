// Loads and runs the files that Rollup splits the elements into. They are AMD modules, with this `define`.
import { library } from '../fallback/library.js';
import { addScript } from './add-script.js';
import { build, urlOf } from './build.js';

interface Module {
  imports: string[];
  factory(...imported: unknown[]): void;
  /** Once it has run. */
  exports?: object;
}

const defined: Record<string, Module> = {};
const arriving: Record<string, Promise<void>> = {};

const fileNamedBy = (specifier: string): string => specifier.replace('./', '');

function define(file: string, imports: string[], factory: Module['factory']): void {
  defined[file] ??= { imports, factory };
}

function request(file: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const script = addScript(urlOf(file));
    script.onload = () =>
      defined[file] ? resolve() : reject(new Error(`${script.src} is from another version.`));
    script.onerror = () => reject(new Error(`It needs ${script.src}`));
  });
}

/** A file that has failed is asked for again the next time. */
function fetchOnce(file: string): Promise<void> | undefined {
  if (defined[file]) return undefined;
  arriving[file] ??= request(file).finally(() => delete arriving[file]);
  return arriving[file];
}

/** Asks for a file and for all that it needs at once. It runs none of them. */
const fetchWithImports = (file: string): Promise<unknown> => Promise.all(build.needs[file].map(fetchOnce));

/** What an `import()` has become. */
function require(specifiers: string[], resolve: (exports: object) => void, reject: () => void): void {
  const file = fileNamedBy(specifiers[0]);
  fetchWithImports(file)
    .then(() => run(file))
    .then(resolve, reject);
}

/** Runs a file that has arrived, once, and gives its exports. */
function run(file: string): object {
  const module = defined[file];
  if (module.exports) return module.exports;
  const exports = {};
  const given: Record<string, unknown> = { require, exports };
  const imported = module.imports.map((specifier) => given[specifier] ?? run(fileNamedBy(specifier)));
  // For a spread, Babel would need a helper.
  module.factory.apply(undefined, imported);
  module.exports = exports;
  return exports;
}

const ours = { define, fetchWithImports, run, urlOf };
library.builds ??= {};
library.builds[build.id] ??= ours;

/** Those of the page's first script of this build, so that no file runs twice. */
export const modules = library.builds[build.id] as typeof ours;
