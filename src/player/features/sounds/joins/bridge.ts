// A short WAV file with the end of one track and the start of the next, sample to sample.
import { clamp } from '../../../../math/numbers.js';
import type { Access } from '../../../formats/bytes.js';
import { discard } from '../../../formats/decoding/discard.js';
import { readerFile } from '../../../formats/lazy-files.js';
import { splice } from '../../../formats/decoding/splice.js';
import { WAV_FORMATS, wavHeader } from '../../../formats/containers/wav-header.js';
import type { Track } from '../../../tracks/track.js';
import type { SampleWindow } from '../../../formats/decoding/sample-window.js';

export interface Bridge {
  file: Blob;
  /** The seconds into the first track's source at which it starts. */
  start: number;
  /** Seconds into the bridge. */
  join: number;
  /** Whether the first source is one in which a browser seeks by guessing. */
  isGuessedAt: boolean;
}

/** At the usual speed: time to fall into step before the join, and for a slow host after it. */
const TAIL_SECONDS = 2.2;
const HEAD_SECONDS = 6;

function toWav({ channels, sampleRate }: SampleWindow): Blob {
  const samples = new Int16Array(2 * channels[0].length);
  for (let at = 0; at < samples.length; at++)
    samples[at] = Math.round(clamp(channels[at % 2][at >> 1], -1, 1) * 0x7fff);
  discard(channels);
  const header = wavHeader({
    format: WAV_FORMATS.pcm,
    channels: 2,
    rate: sampleRate,
    width: 2,
    length: samples.byteLength,
  });
  return new Blob([header, samples], { type: 'audio/wav' });
}

/** Rejects if either cannot be read. Abort the signal of `access` to call it off, and afterwards to free the decoders. */
export async function buildBridge(from: Track, to: Track, rate: number, access: Access): Promise<Bridge> {
  const { openDecoder } = await readerFile.load();
  access.signal?.throwIfAborted();
  const [before, after] = [from, to].map(({ source }) => openDecoder(source, access));
  async function readTail(): Promise<{ window: SampleWindow; end: number }> {
    const end = Math.min(from.end ?? Infinity, await before.length());
    if (!(end > 0)) throw new Error('Its end is not known');
    return { window: await before.decode(Math.max(0, end - TAIL_SECONDS * rate), end), end };
  }
  const [tail, head] = await Promise.all([
    readTail(),
    after.decode(to.start, Math.min(to.end ?? Infinity, to.start + HEAD_SECONDS * rate)),
  ]);
  const { start } = tail.window;
  const file = toWav(
    splice([
      { window: tail.window, shift: 0 },
      { window: head, shift: tail.end - to.start },
    ]),
  );
  return { file, start, join: tail.end - start, isGuessedAt: await before.isGuessedAt() };
}
