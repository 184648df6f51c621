// What the two readers share. Each brings its own build of Mediabunny.
import type { BlobSource, Input, UrlSource } from '../mediabunny.js';
import { requestOptions } from '../records/request.js';
import type { Source, Tags } from '../records/track.js';

export interface Library {
  BlobSource: typeof BlobSource;
  UrlSource: typeof UrlSource;
  Input: typeof Input;
  formats: ConstructorParameters<typeof Input>[0]['formats'];
}

/** Some tags are at the end of a file, and a stream that is not yet known to be live has none. */
const TAGS_TIMEOUT_MS = 30_000;
const TRACKS_PER_DISC = 1000;

export function open(
  { BlobSource, UrlSource, Input, formats }: Library,
  { src, file }: Source,
  crossOrigin: string | null,
): Input {
  // A read that matters rejects to its caller; a failed read-ahead does not matter.
  const options = { maxCacheSize: 2 ** 20, handleUnhandledError: () => {} };
  const source = file
    ? new BlobSource(file, { ...options, useStreamReader: false })
    : new UrlSource(src, { ...options, requestInit: requestOptions(crossOrigin), getRetryDelay: () => null });
  return new Input({ source, formats });
}

/** Closes `input` after it. */
export async function takeTags(input: Input, signal?: AbortSignal): Promise<Tags> {
  const close = (): void => input.dispose();
  const timer = setTimeout(close, TAGS_TIMEOUT_MS);
  signal?.addEventListener('abort', close);
  try {
    signal?.throwIfAborted();
    const { title, artist, album, trackNumber, discNumber = 1, images = [] } = await input.getMetadataTags();
    const image = images.find(({ kind }) => kind === 'coverFront') ?? images[0];
    // Pictures are recognised by their bytes. A type from the file could make the blob a page of this origin.
    const cover = image && new Blob([image.data as BlobPart], { type: 'image/jpeg' });
    return {
      title: title?.trim(),
      artist: artist?.trim(),
      album: album?.trim(),
      order: trackNumber && discNumber * TRACKS_PER_DISC + trackNumber,
      cover,
    };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', close);
    close();
  }
}
