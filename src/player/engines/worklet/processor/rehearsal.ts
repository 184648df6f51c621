import { Turntable } from './turntable.js';

const FRAMES = 128;
const RENDERS = 100;

/**
 * Plays a little to nobody, so that the browser has compiled the resampler before it has to keep up with the speakers.
 * Otherwise, on a busy machine, Firefox can break off for some 10 ms near the start of a page's first sound.
 */
export function rehearse(outputRate: number): void {
  const turntable = new Turntable(outputRate);
  const samples = new Float32Array(outputRate).fill(0.1);
  const outputs = [new Float32Array(FRAMES), new Float32Array(FRAMES)];
  turntable.take({
    type: 'supply',
    stretch: { from: 0, to: 1, isFirst: true, isLast: false },
    block: { start: 0, sampleRate: 0.9 * outputRate, channels: [samples, samples] },
  });
  turntable.take({ type: 'drive', speed: 1, acceleration: 10 });
  for (let render = 0; render < RENDERS; render++) turntable.render((render * FRAMES) / outputRate, outputs);
}
