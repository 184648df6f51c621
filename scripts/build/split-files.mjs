// The elements as AMD files that share their code, and what a script needs to load them. src/loader/ is the other half.
import { createHash } from 'node:crypto';
import { bannerFor } from './notices.mjs';
import { fileOfPart, inBuild, reachedFrom, sortIntoFiles, TAGS, WORKLET } from './which-file.mjs';

/** Stands for the build's id, which is known only once its files are. */
const MODULES = 'TurntableElements.builds.ID_OF_BUILD';
const ENTRY = '\0entry:';

const nameOf = (fileName) => fileName.replace(/\.js$/, '');

/** Known once `splitFiles` has run. */
let id, files;

const filesNeededBy = (fileName) => [...reachedFrom(fileName, (each) => files[each].imports)];
const withId = (code) => code.replaceAll('ID_OF_BUILD', id);

/** A Rollup plugin, which also gives the input and the format. */
export function splitFiles() {
  let fileOf;
  return {
    name: 'split-files',
    options: (options) => ({
      ...options,
      input: Object.fromEntries(TAGS.map((tag) => [fileOfPart(tag), ENTRY + tag])),
      preserveEntrySignatures: false,
    }),
    resolveId: (source) => (source.startsWith(ENTRY) ? source : null),
    load(module) {
      // Here the worklet is a file that only the audio thread loads.
      if (module === inBuild(WORKLET))
        return `export const workletUrl = () => ${MODULES}.urlOf('turntable-worklet.min');`;
      if (!module.startsWith(ENTRY)) return null;
      const element = inBuild(`elements/${module.slice(ENTRY.length)}/index.js`);
      return `import * as classes from ${JSON.stringify(element)}; Object.assign(TurntableElements, classes);`;
    },
    buildEnd() {
      fileOf = sortIntoFiles((module) => this.getModuleInfo(module).importedIds);
    },
    outputOptions: (options) => ({
      ...options,
      format: 'amd',
      // A file of another build defines nothing, and the loader says so.
      amd: { autoId: true, define: `${MODULES}?.define` },
      entryFileNames: '[name].min.js',
      chunkFileNames: '[name].min.js',
      minifyInternalExports: true,
      hoistTransitiveImports: false,
      onlyExplicitManualChunks: true,
      manualChunks(module) {
        if (module === inBuild(WORKLET)) return 'turntable-sounds';
        return module.startsWith(ENTRY) ? fileOfPart(module.slice(ENTRY.length)) : fileOf(module);
      },
    }),
    generateBundle(_, bundle) {
      files = bundle;
      const chunks = Object.values(bundle);
      const hash = createHash('sha256').update(chunks.map(({ code }) => code).join());
      // With a letter first, it can follow a dot.
      id = `b${hash.digest('hex').slice(0, 8)}`;
      for (const chunk of chunks) chunk.code = withId(chunk.code);
    },
  };
}

/** For a script's `intro`: the `BUILD` of src/loader/build.ts. The largest files come first, for hosts that allow few requests at once. */
export function describeBuild() {
  const largestFirst = (a, b) => files[b].code.length - files[a].code.length;
  const needs = Object.keys(files).map((file) => [
    nameOf(file),
    filesNeededBy(file).sort(largestFirst).map(nameOf),
  ]);
  return `var BUILD = ${JSON.stringify({ id, tags: TAGS, needs: Object.fromEntries(needs) })};`;
}

/** A Rollup plugin that adds the files of `tags` to a script, which then defines those at once. */
export const includeElements = (tags) => ({
  name: 'include-elements',
  renderChunk(code) {
    const entries = tags.map((tag) => `${fileOfPart(tag)}.min.js`);
    const included = [...new Set(entries.flatMap(filesNeededBy))].map((file) => files[file]);
    return [
      bannerFor(included.flatMap(({ moduleIds }) => moduleIds)) + code,
      ...included.map((file) => file.code),
      ...entries.map((file) => withId(`${MODULES}.run("${nameOf(file)}");`)),
    ].join('\n');
  },
});
