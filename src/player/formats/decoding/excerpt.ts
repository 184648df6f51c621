// Decoding a part of a file: its packets are made into a small file, which the browser decodes.
import { clamp } from '../../../math/numbers.js';
import type { SampleWindow } from './sample-window.js';

/** A lossy decoder needs packets on both sides of a sample before that is right. */
export const MARGIN_SECONDS = 0.25;

/** A small file made from a part of another. */
export interface Excerpt {
  file: ArrayBuffer;
  /** The seconds into the other at which it ends. Its start would not do: decoders differ in how much they leave out there. */
  end: number;
  sampleRate: number;
}

/** A header that says 24 kHz or less may be that of HE-AAC, whose sound has twice the rate. */
export const rateOfAac = (stated: number): number => (stated <= 24_000 ? 2 * stated : stated);

const contexts = new Map<number, OfflineAudioContext>();

function contextAt(sampleRate: number): OfflineAudioContext {
  if (!contexts.has(sampleRate)) contexts.set(sampleRate, new OfflineAudioContext(1, 1, sampleRate));
  return contexts.get(sampleRate)!;
}

/**
 * WebCodecs could take the packets as they are, but older Safaris lack it for audio, and in WebKitGTK 2.50 it crashes
 * the page.
 */
export async function decodeExcerpt({ file, end, sampleRate }: Excerpt): Promise<SampleWindow> {
  // At the file's own rate, since the browser would resample each excerpt apart from the next.
  const buffer = await contextAt(clamp(sampleRate, 8000, 192_000)).decodeAudioData(file);
  return {
    start: end - buffer.duration,
    sampleRate: buffer.sampleRate,
    channels: Array.from({ length: buffer.numberOfChannels }, (_, index) => buffer.getChannelData(index)),
  };
}
