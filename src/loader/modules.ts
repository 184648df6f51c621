// Loads and runs the files that Rollup splits the elements into. They are AMD modules, with this `define`.
import { library } from '../fallback/library.js';
import { addScript } from './add-script.js';
import { build, freshUrlOf, urlOf } from './build.js';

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

function runScript(url: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const script = addScript(url);
    script.onload = resolve;
    script.onerror = () => reject(new Error(`It needs ${script.src}`));
  });
}

/** The plain URL comes first, since that is the one that a page may have preloaded or kept for use offline. */
const request = (file: string): Promise<void> =>
  runScript(urlOf(file))
    .then<unknown>(() => defined[file] ?? runScript(freshUrlOf(file)))
    .then(() => {
      if (!defined[file]) throw new Error(`${urlOf(file)} is from another version.`);
    });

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
