// What the browser cannot play as it is, but can in another wrapping.
import { canPlayType } from '../element/media.js';
import type { Converter } from '../../formats/decoding/converter.js';
import { tagsFile } from '../../formats/lazy-files.js';
import { fileName, type Source } from '../../formats/source.js';

const isAiff = (source: Source): boolean =>
  /\.aif[fc]?$/i.test(fileName(source)) || /aiff/.test(source.file?.type ?? '');

/** It gives a function that loads the converter, for a source that may need one. */
export function converterFor(source: Source): (() => Promise<Converter>) | undefined {
  if (source.kind === 'pcm' || (isAiff(source) && !canPlayType('audio/aiff')))
    return async () => (await tagsFile.load()).pcmConverter;
  if (source.kind === 'tagged-flac') return async () => (await tagsFile.load()).taggedFlacConverter;
  return undefined;
}
