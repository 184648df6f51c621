// A lazy file: all that reads the inside of an audio file through Mediabunny.
export type { Decoder } from './decoding/decoder.js';
export { openDecoder } from './decoding/open-decoder.js';
export { readLibraryTags } from './tags/library-tags.js';
