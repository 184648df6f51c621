// The build replaces this module with the code that it names. Mediabunny's own modules import `node:fs`, which
// breaks them under an import map and under any bundler that is not told to build for browsers.
export { ADTS, AdtsOutputFormat, AudioBufferSink, BlobSource, BufferTarget, EncodedAudioPacketSource, EncodedPacketSink, FLAC, FlacOutputFormat, Input, type InputAudioTrack, MATROSKA, MP3, Mp3OutputFormat, MP4, OGG, OggOutputFormat, Output, type OutputFormat, QTFF, UrlSource, WAVE, WEBM } from 'mediabunny';
