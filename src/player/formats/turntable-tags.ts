// A lazy file: all that reads the inside of an audio file without Mediabunny.
export { openBytes } from './bytes.js';
export { pcmConverter } from './decoding/pcm-converter.js';
export { taggedFlacConverter } from './decoding/tagged-flac-converter.js';
export { isIncomplete, noteFlaws } from './flaws.js';
export { identify } from './identify.js';
export { readFileTags } from './tags/file-tags.js';
