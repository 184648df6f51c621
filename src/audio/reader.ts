// A lazy part: all that reads the inside of an audio file, through Mediabunny.
import {
  ADTS,
  AudioBufferSink,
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
} from 'mediabunny';
import type { SampleWindow } from './scratch/worklet.js';

export interface Source {
  src: string;
  file?: File;
}

export interface Tags {
  title?: string;
  artist?: string;
  album?: string;
  /** Its place on the album, discs included. */
  order?: number;
  cover?: Blob;
}

export interface Decoder {
  /** The samples between two times, in seconds. Rejects if there are none. */
  decode(from: number, to: number): Promise<SampleWindow>;
  close(): void;
}

const FORMATS = [MP4, QTFF, MATROSKA, WEBM, WAVE, OGG, FLAC, MP3, ADTS];
const TRACKS_PER_DISC = 1000;
/** A lossy decoder needs some earlier packets before its output is right. */
const WARM_UP_SECONDS = 0.2;

function open({ src, file }: Source, crossOrigin: string | null): Input {
  // A read that matters rejects to its caller; a failed read-ahead does not matter.
  const options = { maxCacheSize: 4 * 2 ** 20, handleUnhandledError: () => {} };
  const credentials = crossOrigin === 'use-credentials' ? 'include' : 'same-origin';
  const source = file
    ? new BlobSource(file, options)
    : new UrlSource(src, { ...options, requestInit: { credentials }, getRetryDelay: () => null });
  return new Input({ source, formats: FORMATS });
}

export async function readTags(source: Source, crossOrigin: string | null): Promise<Tags> {
  const input = open(source, crossOrigin);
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
    input.dispose();
  }
}

export function openDecoder(source: Source, crossOrigin: string | null): Decoder {
  const input = open(source, crossOrigin);

  async function decode(from: number, to: number): Promise<SampleWindow> {
    const track = await input.getPrimaryAudioTrack();
    let window: SampleWindow | undefined;
    let filled = 0;
    for await (const { buffer, timestamp } of new AudioBufferSink(track!).buffers(
      from - WARM_UP_SECONDS,
      to,
    )) {
      if (timestamp + buffer.duration < from) continue;
      const { sampleRate, numberOfChannels } = buffer;
      const room = Math.ceil((to - timestamp) * sampleRate);
      window ??= {
        start: timestamp,
        sampleRate,
        channels: Array.from({ length: Math.min(2, numberOfChannels) }, () => new Float32Array(room)),
      };
      // Laid end to end: timestamps are rounded, and placing by them would leave clicks.
      window.channels.forEach((channel, index) => buffer.copyFromChannel(channel.subarray(filled), index));
      filled += buffer.length;
    }
    if (!window) throw new Error('No samples');
    return window;
  }

  return { decode, close: () => input.dispose() };
}
