import { Input, MP3 } from '../mediabunny.js';
import type { Source } from '../records/track.js';
import type { SampleWindow } from '../scratch/worklet.js';
import { openAiff } from './aiff.js';
import { type Bytes, openBytes } from './bytes.js';
import { isAiff } from './chunks.js';
import { decodeExcerpt, decodeWindow, WARM_UP_SECONDS } from './decode-window.js';
import { inputOfBytes, openInput } from './input.js';
import { mapMp3, type Mp3Map } from './mp3-map.js';
import { flacBetween, isOggFlac, OGG_FLAC_HEAD_BYTES } from './ogg-flac.js';

export interface Decoder {
  /** The samples between two times, in seconds. Rejects if there are none. */
  decode(from: number, to: number): Promise<SampleWindow>;
  close(): void;
}

function decoderOfInput(input: Input, bytes: Bytes, source: Source): Decoder {
  let mp3Map: Promise<Mp3Map | undefined> | undefined;

  async function decode(from: number, to: number): Promise<SampleWindow> {
    const track = (await input.getPrimaryAudioTrack())!;
    // Without the map it is only slower.
    mp3Map ??= mapMp3(track, source.duration, bytes).catch(() => undefined);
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

async function chooseDecoder(source: Source, crossOrigin: string | null): Promise<Decoder> {
  const bytes = await openBytes(source, { crossOrigin });
  const head = await bytes.read(0, OGG_FLAC_HEAD_BYTES);
  if (isOggFlac(head))
    return {
      decode: async (from, to) => decodeExcerpt(await flacBetween(bytes, from, to), from, to),
      close() {},
    };
  const asWav = isAiff(head) && (await openAiff(bytes)).asWav;
  return decoderOfInput(asWav ? inputOfBytes(asWav) : openInput(source, crossOrigin), bytes, source);
}

export function openDecoder(source: Source, crossOrigin: string | null): Decoder {
  let chosen: Promise<Decoder> | undefined;
  return {
    async decode(from, to) {
      // One that failed, as on a dropped connection, is tried again.
      chosen = chosen?.catch(() => chooseDecoder(source, crossOrigin)) ?? chooseDecoder(source, crossOrigin);
      return (await chosen).decode(from, to);
    },
    close() {
      chosen?.then((decoder) => decoder.close()).catch(() => {});
    },
  };
}
