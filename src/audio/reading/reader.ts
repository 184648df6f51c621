// A lazy part: all that reads the inside of an audio file, through Mediabunny.
import { decodeWindow, WARM_UP_SECONDS } from './decode-window.js';
import {
  ADTS,
  BlobSource,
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
} from '../mediabunny.js';
import { requestOptions } from '../records/request.js';
import { type Library, open, takeTags } from './input.js';
import { mapMp3, type Mp3Map, type ReadBytes } from './mp3-map.js';
import type { Source, Tags } from '../records/track.js';
import type { SampleWindow } from '../scratch/worklet.js';

export interface Decoder {
  /** The samples between two times, in seconds. Rejects if there are none. */
  decode(from: number, to: number): Promise<SampleWindow>;
  close(): void;
}

const LIBRARY: Library = {
  BlobSource,
  UrlSource,
  Input,
  formats: [MP4, QTFF, MATROSKA, WEBM, WAVE, OGG, FLAC, MP3, ADTS],
};

const byteReader =
  ({ src, file }: Source, crossOrigin: string | null): ReadBytes =>
  async (from, length) => {
    if (file) return file.slice(from, from + length);
    const headers = { range: `bytes=${from}-${from + length - 1}` };
    const response = await fetch(src, { headers, ...requestOptions(crossOrigin) });
    if (response.status === 206) return response.blob();
    void response.body?.cancel();
    throw new Error('The server does not send parts of files');
  };

export const readAnyTags = (
  source: Source,
  crossOrigin: string | null,
  signal?: AbortSignal,
): Promise<Tags> => takeTags(open(LIBRARY, source, crossOrigin), signal);

export function openDecoder(source: Source, crossOrigin: string | null): Decoder {
  const input = open(LIBRARY, source, crossOrigin);
  let mp3Map: Promise<Mp3Map | undefined> | undefined;

  async function decode(from: number, to: number): Promise<SampleWindow> {
    const track = (await input.getPrimaryAudioTrack())!;
    // Without the map it is only slower.
    mp3Map ??= mapMp3(track, source.duration, byteReader(source, crossOrigin)).catch(() => undefined);
    const cut = (await mp3Map)?.(from - WARM_UP_SECONDS);
    if (!cut) return decodeWindow(track, from, to);
    const rest = new Input({ source: input.source.slice(cut.byte), formats: [MP3] });
    try {
      const window = await decodeWindow((await rest.getPrimaryAudioTrack())!, from - cut.time, to - cut.time);
      return { ...window, start: cut.time + window.start };
    } finally {
      rest.dispose();
    }
  }

  return { decode, close: () => input.dispose() };
}
