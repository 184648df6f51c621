// How the classic scripts' `import()`s become files beside them. src/lazy/load-beside-script.ts is the other half.
import { resolve } from 'node:path';

/** The module in dist/esm that each `turntable-<name>.min.js` is made of. The worklet's is a module of its own. */
export const LAZY_FILES = {
  reader: 'player/formats/turntable-reader.js',
  tags: 'player/formats/turntable-tags.js',
  albums: 'player/tracks/albums/turntable-albums.js',
  sounds: 'player/engines/worklet/turntable-sounds.js',
};

export const WORKLET = 'player/engines/worklet/turntable-worklet.js';

const LOADER = JSON.stringify(resolve('dist/esm/lazy/load-beside-script.js'));

export const loadBesideScript = () => ({
  name: 'load-beside-script',
  transform(code) {
    // The worklet's import stays, and is inlined: it only says where the worklet is.
    const changed = code.replace(/\bimport\("\.[^"]*\/turntable-(\w+)\.js"\)/g, (whole, name) =>
      name in LAZY_FILES ? `loadBesideScript('${name}')` : whole,
    );
    return changed === code ? null : `import { loadBesideScript } from ${LOADER};\n${changed}`;
  },
  // The only module that asks where it is, is the worklet.
  resolveImportMeta: () => "TurntableParts.folder + 'turntable-worklet.min.js'",
});

/** A lazy file has to work both as a module and as a script. */
export const lazyFileWrapper = (name, notice = '') => ({
  name: 'part',
  banner: `${notice}(() => {`,
  footer: `TurntableParts.${name} = part;})();`,
});
