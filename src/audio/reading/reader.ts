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
import { mapMp3, type Mp3Map, type ReadBytes } from './mp3-map.js';
import type { Source, Tags } from '../records/track.js';
import type { SampleWindow } from '../scratch/worklet.js';

export interface Decoder {
  /** The samples between two times, in seconds. Rejects if there are none. */
  decode(from: number, to: number): Promise<SampleWindow>;
  close(): void;
}

const FORMATS = [MP4, QTFF, MATROSKA, WEBM, WAVE, OGG, FLAC, MP3, ADTS];
/** Some tags are at the end of a file, and a stream that is not yet known to be live has none. */
const TAGS_TIMEOUT_MS = 30_000;
const TRACKS_PER_DISC = 1000;

const credentialsFor = (crossOrigin: string | null): RequestCredentials =>
  crossOrigin === 'use-credentials' ? 'include' : 'same-origin';

const byteReader =
  ({ src, file }: Source, crossOrigin: string | null): ReadBytes =>
  async (from, length) => {
    if (file) return file.slice(from, from + length);
    const headers = { range: `bytes=${from}-${from + length - 1}` };
    const response = await fetch(src, { headers, credentials: credentialsFor(crossOrigin) });
    if (response.status === 206) return response.blob();
    void response.body?.cancel();
    throw new Error('The server does not send parts of files');
  };

function open({ src, file }: Source, crossOrigin: string | null): Input {
  // A read that matters rejects to its caller; a failed read-ahead does not matter.
  const options = { maxCacheSize: 2 ** 20, handleUnhandledError: () => {} };
  const credentials = credentialsFor(crossOrigin);
  const source = file
    ? new BlobSource(file, { ...options, useStreamReader: false })
    : new UrlSource(src, { ...options, requestInit: { credentials }, getRetryDelay: () => null });
  return new Input({ source, formats: FORMATS });
}

export async function readTags(source: Source, crossOrigin: string | null): Promise<Tags> {
  const input = open(source, crossOrigin);
  const timer = setTimeout(() => input.dispose(), TAGS_TIMEOUT_MS);
  try {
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
    input.dispose();
  }
}

export function openDecoder(source: Source, crossOrigin: string | null): Decoder {
  const input = open(source, crossOrigin);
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
