import {
  ADTS,
  BlobSource,
  CustomSource,
  FLAC,
  Input,
  MATROSKA,
  MP3,
  MP4,
  OGG,
  QTFF,
  UrlSource,
  WAVE,
  WEBM,
} from './mediabunny.js';
import { requestOptions } from './request.js';
import type { Source } from './source.js';
import type { Bytes } from './bytes.js';

const FORMATS = [MP4, QTFF, MATROSKA, WEBM, WAVE, OGG, FLAC, MP3, ADTS];

/** A read that matters rejects to its caller; a failed read-ahead does not matter. */
const OPTIONS = { maxCacheSize: 2 ** 20, handleUnhandledError: () => {} };

export function openInput({ src, file }: Pick<Source, 'src' | 'file'>, crossOrigin: string | null): Input {
  const source = file
    ? new BlobSource(file, { ...OPTIONS, useStreamReader: false })
    : new UrlSource(src, { ...OPTIONS, requestInit: requestOptions(crossOrigin), getRetryDelay: () => null });
  return new Input({ source, formats: FORMATS });
}

export function inputOfBytes(bytes: Bytes): Input {
  const read = (start: number, end: number): Promise<Uint8Array> => bytes.read(start, end - start);
  const source = new CustomSource({
    ...OPTIONS,
    getSize: () => bytes.size,
    read,
  });
  return new Input({ source, formats: FORMATS });
}

/** Closes `input` after `use`, or as soon as `signal` aborts. */
export async function withInput<Result>(
  input: Input,
  signal: AbortSignal | undefined,
  use: (input: Input) => Promise<Result>,
): Promise<Result> {
  const close = (): void => input.dispose();
  signal?.addEventListener('abort', close);
  try {
    signal?.throwIfAborted();
    return await use(input);
  } finally {
    signal?.removeEventListener('abort', close);
    close();
  }
}
