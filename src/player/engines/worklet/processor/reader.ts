// The samples at any place on the tape. What each block gives is added up, so there is no seam between two of them,
// whatever their sample rates.
import { endOfWindow } from '../../../formats/decoding/sample-window.js';
import type { Block } from './messages.js';

/** The needle at each frame of the output. Positions are counted in such frames, so that speed 1 never leaves whole numbers. */
export interface Path {
  positions: Float64Array;
  speeds: Float64Array;
}

/** The kernel is a sinc under a Kaiser window, and reaches this many samples each way. */
const REACH = 16;
/** For a stop band 90 dB down. */
const KAISER_BETA = 9;
const STEPS_PER_SAMPLE = 512;
/** The kernel is widened to filter at high speeds, but at most this much, which bounds the work. */
const WIDEST = 12;
/** Nearer to a sample than this, the needle is on it. */
export const ON_SAMPLE = 1e-5;

/** The modified Bessel function of order 0. */
function bessel(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-12; k++) {
    term *= (x / (2 * k)) ** 2;
    sum += term;
  }
  return sum;
}

const KERNEL = Float64Array.from({ length: REACH * STEPS_PER_SAMPLE + 2 }, (_, step) => {
  const x = step / STEPS_PER_SAMPLE;
  if (x === 0 || x >= REACH) return x === 0 ? 1 : 0;
  const window = bessel(KAISER_BETA * Math.sqrt(1 - (x / REACH) ** 2)) / bessel(KAISER_BETA);
  return (window * Math.sin(Math.PI * x)) / (Math.PI * x);
});

function addBlock(
  block: Block,
  { positions, speeds }: Path,
  outputRate: number,
  outputs: Float32Array[],
): void {
  const [left, right = left] = block.channels;
  const ratio = block.sampleRate / outputRate;
  const start = block.start * outputRate;
  for (let frame = 0; frame < positions.length; frame++) {
    const index = (positions[frame] - start) * ratio;
    const width = Math.min(WIDEST, Math.max(1, Math.abs(speeds[frame]) * ratio));
    const nearest = Math.round(index);
    if (width === 1 && Math.abs(index - nearest) < ON_SAMPLE) {
      // The kernel is 0 at every other sample.
      if (nearest < 0 || nearest >= left.length) continue;
      outputs[0][frame] += left[nearest];
      outputs[1][frame] += right[nearest];
      continue;
    }
    const last = Math.min(left.length - 1, Math.floor(index + REACH * width));
    const stepsPerSample = STEPS_PER_SAMPLE / width;
    let leftSum = 0;
    let rightSum = 0;
    for (let at = Math.max(0, Math.ceil(index - REACH * width)); at <= last; at++) {
      const place = Math.abs(at - index) * stepsPerSample;
      const step = Math.trunc(place);
      const weight = KERNEL[step] + (KERNEL[step + 1] - KERNEL[step]) * (place - step);
      leftSum += weight * left[at];
      rightSum += weight * right[at];
    }
    outputs[0][frame] += leftSum / width;
    outputs[1][frame] += rightSum / width;
  }
}

/** Further than the needle moves in one call of `read`, with the kernel's reach. In seconds. */
const NEAR_SECONDS = 0.25;

/** Adds what is under the needle along a short `path` to the two `outputs`. */
export function read(
  blocks: readonly Block[],
  path: Path,
  outputRate: number,
  outputs: Float32Array[],
): void {
  const position = path.positions[0] / outputRate;
  for (const block of blocks)
    if (block.start < position + NEAR_SECONDS && endOfWindow(block) > position - NEAR_SECONDS)
      addBlock(block, path, outputRate, outputs);
}
