import type { Input } from '../mediabunny.js';
import type { Source } from '../source.js';
import type { Decoder } from './decoder.js';
import { openAiff } from '../containers/aiff.js';
import { type Access, type Bytes, littleEndian, openBytes } from '../bytes.js';
import { isAiff } from '../containers/chunks.js';
import { decodeExcerpt, decodeWindow } from './decode-window.js';
import { inputOfBytes, openInput } from '../input.js';
import { openMp3 } from './mp3-decoder.js';
import { isMp4, itunesPadding } from '../containers/mp4.js';
import { isOgg, samplesInOgg } from '../containers/ogg.js';
import { flacBetween, isOggFlac, OGG_FLAC_HEAD_BYTES } from '../containers/ogg-flac.js';

async function decoderOfInput(
  input: Input,
  padding?: { skipped: number; samples: number },
): Promise<Decoder> {
  const track = (await input.getPrimaryAudioTrack())!;
  const sampleRate = await track.getSampleRate();
  // An edit list that says the same has been heeded already.
  const shift = padding && (await track.getFirstTimestamp()) >= 0 ? padding.skipped / sampleRate : 0;
  return {
    async decode(from, to) {
      const window = await decodeWindow(track, from + shift, to + shift);
      return { ...window, start: window.start - shift };
    },
    length: async () => (padding ? padding.samples / sampleRate : track.computeDuration()),
  };
}

/** Mediabunny counts the whole of the last packet. */
async function decoderOfOgg(input: Input, bytes: Bytes): Promise<Decoder> {
  const { codec, description, sampleRate } =
    (await (await input.getPrimaryAudioTrack())!.getDecoderConfig())!;
  // Opus counts at one rate, and from before the samples that its header says to leave out.
  const [rate, skipped] =
    codec === 'opus' ? [48_000, littleEndian(description as Uint8Array, 10, 2)] : [sampleRate, 0];
  return {
    ...(await decoderOfInput(input)),
    length: async () => ((await samplesInOgg(bytes)) - skipped) / rate,
  };
}

const decoderOfOggFlac = (bytes: Bytes, duration: number): Decoder => ({
  decode: async (from, to) => decodeExcerpt(await flacBetween(bytes, from, to), from, to),
  length: async () => duration,
});

function disposedAt(signal: AbortSignal | undefined, input: Input): Input {
  signal?.throwIfAborted();
  signal?.addEventListener('abort', () => input.dispose());
  return input;
}

async function chooseDecoder(source: Source, access: Access): Promise<Decoder> {
  const bytes = await openBytes(source, access);
  const head = await bytes.read(0, OGG_FLAC_HEAD_BYTES);
  const input = (): Input => disposedAt(access.signal, openInput(source, access.crossOrigin));
  if (isOggFlac(head)) return decoderOfOggFlac(bytes, source.duration);
  if (isOgg(head)) return decoderOfOgg(input(), bytes);
  if (isMp4(head)) return decoderOfInput(input(), await itunesPadding(bytes));
  const asWav = isAiff(head) && (await openAiff(bytes)).asWav;
  if (asWav) return decoderOfInput(disposedAt(access.signal, inputOfBytes(asWav)));
  return (await openMp3(bytes, source.duration)) ?? decoderOfInput(input());
}

/** The signal of `access` closes it, and ends the reads that are under way. */
export function openDecoder(source: Source, access: Access): Required<Decoder> {
  let chosen: Promise<Decoder> | undefined;
  function choose(): Promise<Decoder> {
    // One that failed, as on a dropped connection, is tried again.
    chosen = chosen?.catch(() => chooseDecoder(source, access)) ?? chooseDecoder(source, access);
    return chosen;
  }
  return {
    decode: async (from, to) => (await choose()).decode(from, to),
    length: async () => (await choose()).length(),
    isGuessedAt: async () => (await choose()).isGuessedAt?.() ?? false,
  };
}
