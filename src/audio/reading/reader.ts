// A lazy part: all that reads the inside of an audio file through Mediabunny.
export { type Decoder, openDecoder } from './decoder.js';
export { readLibraryTags } from './library-tags.js';
export { converter } from './recording-converter.js';
