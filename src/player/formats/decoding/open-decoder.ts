import { type Bytes, bytesAfter, littleEndian } from '../bytes.js';
import type { Access } from '../request.js';
import { openAiff } from '../containers/aiff.js';
import { isAiff } from '../containers/chunks.js';
import { FlacFile, isFlac } from '../containers/flac.js';
import { id3LengthOf } from '../containers/id3.js';
import { isMatroska } from '../containers/matroska.js';
import { editsIn, isFragmented, isMp4, itunesPaddingInMp4, readMovie } from '../containers/mp4.js';
import { flacBetween, isOggFlac, lengthOfOggFlac, OGG_FLAC_HEAD_BYTES } from '../containers/ogg-flac.js';
import { isOgg, OggFile } from '../containers/ogg.js';
import { noteFlaws } from '../flaws.js';
import { inputOfBytes, openInput, withInput } from '../input.js';
import type { InputAudioTrack } from '../mediabunny.js';
import { openForDecoding, type PagedBytes } from '../paged-bytes.js';
import type { Source } from '../source.js';
import { cut } from './cut.js';
import type { Decoder, FormatDecoder } from './decoder.js';
import { discard } from './discard.js';
import { decodeExcerpt, type Excerpt, MARGIN_SECONDS } from './excerpt.js';
import { openMp3OrAac } from './frames-decoder.js';
import { decodePackets } from './packets.js';

/** The music is `length` seconds, and starts `shift` seconds into the track. */
const decoderOfTrack = (track: InputAudioTrack, length: number, shift = 0): FormatDecoder => ({
  length: async () => length,
  async decode(from, to) {
    // Past the end too there has to be something to decode.
    const window = await decodePackets(track, Math.min(from, length || Infinity) + shift, to + shift);
    return { ...window, start: window.start - shift, end: length || undefined };
  },
});

/** Its packets' times are rounded, or it has no index. Finding its length would read all of it. */
const roughDecoderOf = (track: InputAudioTrack): FormatDecoder => ({
  ...decoderOfTrack(track, NaN),
  isSeamless: false,
});

const decoderOfExcerpts = (
  excerpt: (from: number, to: number) => Promise<Excerpt>,
  length: () => Promise<number>,
): FormatDecoder => ({ length, decode: async (from, to) => decodeExcerpt(await excerpt(from, to)) });

/** Without its last packet, none can be computed. */
const lengthOfTrack = async (track: InputAudioTrack): Promise<number> =>
  (await track.computeDuration()) || ((await track.getDurationFromMetadata()) ?? 0);

async function openMp4(track: InputAudioTrack, bytes: Bytes): Promise<FormatDecoder> {
  const movie = await readMovie(bytes);
  const edits = editsIn(movie);
  if (isFragmented(movie) || edits.areSpliced) return roughDecoderOf(track);
  // Mediabunny heeds only where the edits start. Their end is rounded, so it counts only if it is clearly earlier.
  const trimmed = (length: number): number =>
    edits.length > 0 && edits.length + edits.tick < length ? edits.length : length;
  const padding = itunesPaddingInMp4(movie);
  if (!padding) return decoderOfTrack(track, trimmed(await lengthOfTrack(track)));
  const rate = await track.getTimeResolution();
  // An edit list that says the same has been heeded already.
  const shift = (await track.getFirstTimestamp()) >= 0 ? padding.before / rate : 0;
  return decoderOfTrack(track, trimmed(padding.samples / rate), shift);
}

/** Mediabunny counts the whole of the last packet, and can read half of a file to seek in it. So it gets only excerpts. */
async function openOgg(track: InputAudioTrack, bytes: Bytes): Promise<FormatDecoder> {
  const file = await OggFile.open(bytes);
  if (!file.isOneStream || (await track.getFirstTimestamp()) > 0) return roughDecoderOf(track);
  const { codec, description, sampleRate } = (await track.getDecoderConfig())!;
  // Opus counts at one rate, and from before the samples that its header says to leave out.
  const [rate, skipped] =
    codec === 'opus' ? [48_000, littleEndian(description as Uint8Array, 10, 2)] : [sampleRate, 0];
  const length = (file.samples - skipped) / rate;
  return {
    length: async () => length,
    async decode(from, to) {
      const excerpt = await file.excerpt(
        (Math.min(from, length) - MARGIN_SECONDS) * rate,
        (to + MARGIN_SECONDS) * rate + skipped,
      );
      return withInput(openInput({ src: '', file: excerpt }, null), undefined, async (input) =>
        decoderOfTrack((await input.getPrimaryAudioTrack())!, length).decode(from, to),
      );
    },
  };
}

async function openOggFlac(bytes: Bytes): Promise<FormatDecoder> {
  const file = await OggFile.open(bytes);
  const decoder = decoderOfExcerpts(
    (from, to) => flacBetween(file, from, to),
    () => lengthOfOggFlac(file),
  );
  return { ...decoder, isSeamless: file.isOneStream };
}

async function openFlac(bytes: Bytes, start: number): Promise<FormatDecoder> {
  const file = await FlacFile.open(bytes, start);
  return decoderOfExcerpts(
    (from, to) => file.excerpt(from, to),
    async () => (await file.countSamples()) / file.sampleRate,
  );
}

async function trackIn(bytes: Bytes, signal?: AbortSignal): Promise<InputAudioTrack> {
  signal?.throwIfAborted();
  const input = inputOfBytes(bytes);
  signal?.addEventListener('abort', () => input.dispose());
  return (await input.getPrimaryAudioTrack())!;
}

async function openFormat(bytes: Bytes, source: Source, access: Access): Promise<FormatDecoder> {
  const tagEnd = await id3LengthOf(bytes);
  const head = await bytes.read(tagEnd, OGG_FLAC_HEAD_BYTES);
  await noteFlaws(source, bytesAfter(bytes, tagEnd));
  if (isFlac(head)) return openFlac(bytes, tagEnd);
  if (isOggFlac(head)) return openOggFlac(bytes);
  const frames = await openMp3OrAac(bytes, tagEnd, source);
  if (frames) return frames;
  const asWav = isAiff(head) && (await openAiff(bytes)).asWav;
  const track = await trackIn(asWav || bytes, access.signal);
  if (isOgg(head)) return openOgg(track, bytes);
  if (isMp4(head)) return openMp4(track, bytes);
  const isPcm = !isMatroska(head) && /^(pcm|[au]law)/.test((await track.getCodec()) ?? '');
  return isPcm ? decoderOfTrack(track, await track.computeDuration()) : roughDecoderOf(track);
}

/** The signal of `access` closes it, and ends the reads that are under way. After a failure it keeps the bytes that it has. */
export function openDecoder(source: Source, access: Access): Decoder {
  let bytes: PagedBytes | undefined;
  let opened: Promise<FormatDecoder> | undefined;
  async function open(): Promise<FormatDecoder> {
    bytes ??= await openForDecoding(source, access);
    return openFormat(bytes, source, access);
  }
  async function use<Result>(work: (decoder: FormatDecoder) => Result | Promise<Result>): Promise<Result> {
    opened ??= open();
    const opening = opened;
    try {
      return await work(await opening);
    } catch (error) {
      if (opened === opening) opened = undefined;
      throw error;
    }
  }
  return {
    async decode(from, to) {
      const raw = await use((decoder) => decoder.decode(from, to));
      const window = cut(raw, from, to);
      discard(raw.channels);
      return window;
    },
    length: () => use((decoder) => decoder.length()),
    isSeamless: () => use((decoder) => decoder.isSeamless ?? true),
    fetchAhead: () => bytes?.fetchAhead(access.signal),
  };
}
