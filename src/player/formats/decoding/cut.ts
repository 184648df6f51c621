import { clamp } from '../../../math/numbers.js';
import type { RawWindow } from './decoder.js';
import type { SampleWindow } from './sample-window.js';

const HALF = Math.SQRT1_2;
const [LEFT, RIGHT, CENTRE, BASS] = [
  [1, 0],
  [0, 1],
  [HALF, HALF],
  [0, 0],
];
const SURROUND = [
  [HALF, 0],
  [0, HALF],
];

/** By the number of channels, how much of each goes to the left and to the right. 4 and 6 are as in Web Audio. */
const MIXES: Record<number, number[][] | undefined> = {
  3: [LEFT, RIGHT, CENTRE],
  4: [
    [0.5, 0],
    [0, 0.5],
    [0.5, 0],
    [0, 0.5],
  ],
  5: [LEFT, RIGHT, CENTRE, ...SURROUND],
  6: [LEFT, RIGHT, CENTRE, BASS, ...SURROUND],
  7: [LEFT, RIGHT, CENTRE, BASS, [0.5, 0.5], ...SURROUND],
  8: [LEFT, RIGHT, CENTRE, BASS, ...SURROUND, ...SURROUND],
};

function mixDown(channels: Float32Array[], mix: number[][]): Float32Array<ArrayBuffer>[] {
  return [0, 1].map((side) => {
    const mixed = new Float32Array(channels[0].length);
    channels.forEach((samples, channel) => {
      for (let at = 0; at < mixed.length; at++) mixed[at] += mix[channel][side] * samples[at];
    });
    return mixed;
  });
}

/** A copy of the music between two times, in at most two channels. */
export function cut(
  { start, sampleRate, channels, end = Infinity }: RawWindow,
  from: number,
  to: number,
): SampleWindow {
  // Counted from the file's first sample, so that every window rounds a time to the same one.
  const offset = Math.round(start * sampleRate);
  const [first, last] = [from, Math.min(to, end)].map((time) =>
    clamp(Math.round(time * sampleRate) - offset, 0, channels[0].length),
  );
  const parts = channels.map((samples) => samples.subarray(first, last));
  const mix = MIXES[channels.length];
  return {
    start: (offset + Math.min(first, last)) / sampleRate,
    sampleRate,
    channels: mix ? mixDown(parts, mix) : parts.slice(0, 2).map((part) => part.slice()),
  };
}
