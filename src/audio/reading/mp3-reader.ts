// A lazy part: the tags of an MP3, which is all that most pages read before anyone plays or scratches.
import { BlobSource, Input, MP3, UnsupportedInputFormatError, UrlSource } from '../mediabunny-mp3.js';
import type { Source, Tags } from '../records/track.js';
import { open, takeTags } from './input.js';

/** Undefined if it is no MP3. */
export async function readMp3Tags(
  source: Source,
  crossOrigin: string | null,
  signal?: AbortSignal,
): Promise<Tags | undefined> {
  try {
    return await takeTags(
      open({ BlobSource, UrlSource, Input, formats: [MP3] }, source, crossOrigin),
      signal,
    );
  } catch (error) {
    if (error instanceof UnsupportedInputFormatError) return undefined;
    throw error;
  }
}
