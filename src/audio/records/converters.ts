// What the browser cannot play as it is, but can in another wrapping.
import { seeksOnlyByIndex } from '../quirks.js';
import type { Access } from '../reading/bytes.js';
import { fileName, mayBeRecording, type Source } from './track.js';

export interface Converter {
  /** Its length in seconds, with as little read as can be. NaN if the browser is to be asked. */
  measure(source: Source, access: Access): Promise<number>;
  /** Undefined if the browser is to have it as it is. */
  convert(source: Source, access: Access): Promise<Blob | undefined>;
}

const isAiff = (source: Source): boolean =>
  /\.aif[fc]?$/i.test(fileName(source)) || /aiff/.test(source.file?.type ?? '');

/** It gives a function that loads the converter, for a source that may need one. */
export function converterFor(source: Source): (() => Promise<{ converter: Converter }>) | undefined {
  if (source.kind === 'aiff' || (isAiff(source) && !new Audio().canPlayType('audio/aiff')))
    return () => import('../reading/aiff-converter.js');
  if (seeksOnlyByIndex() && mayBeRecording(source)) return () => import('../reading/reader.js');
  return undefined;
}
