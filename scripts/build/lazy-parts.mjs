// How the classic script's `import()`s become files beside it. src/classic/load-part.ts is the other half.
import { basename, resolve } from 'node:path';

/** Each part's name, and the module in dist/esm that it is made of. */
export const PARTS = {
  reader: 'audio/reading/reader.js',
  study: 'audio/record-study.js',
  memory: 'audio/memory.js',
  tags: 'audio/reading/tag-reader.js',
  albums: 'audio/albums/albums.js',
  aiff: 'audio/reading/aiff-converter.js',
  identify: 'audio/reading/identify.js',
  tracklist: 'elements/record-player/track-list.js',
  scratch: 'audio/scratch/scratcher.js',
  joins: 'audio/joins/joiner.js',
  noise: 'audio/sounds/surface-noise.js',
  session: 'audio/media-session.js',
  groove: 'elements/pivot-arm/groove-follower.js',
  knob: 'elements/pivot-arm/linear-drag.js',
  strobe: 'elements/record-deck/strobe-drift.js',
  frames: 'renderers/stack-canvas.js',
};

const partNamed = (file) => Object.keys(PARTS).find((name) => basename(PARTS[name]) === basename(file));

export const loadPartsBesideScript = () => ({
  name: 'load-parts-beside-script',
  transform(code) {
    const changed = code.replace(
      /\bimport\("(\.[^"]+)"\)/g,
      (_, file) => `loadPart('${partNamed(file) ?? this.error(`${file} is in no part`)}')`,
    );
    return changed === code
      ? null
      : `import { loadPart } from ${JSON.stringify(resolve('dist/esm/classic/load-part.js'))};\n${changed}`;
  },
});

/** The only module that asks where it is, is the worklet. */
export const findWorkletBesideScript = () => ({
  name: 'find-worklet-beside-script',
  resolveImportMeta: () => "TurntableParts.folder + 'turntable-worklet.min.js'",
});

/** A part has to work both as a module and as a script. */
export const partWrapper = (name, notice = '') => ({
  name: 'part',
  banner: `${notice}(() => {`,
  footer: `TurntableParts.${name} = part;})();`,
});
