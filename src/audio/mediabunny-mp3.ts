// As mediabunny.ts, with only what an MP3's tags need.
export { BlobSource, Input, MP3, UnsupportedInputFormatError, UrlSource } from 'mediabunny';
