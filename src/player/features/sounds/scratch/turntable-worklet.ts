// Imported by the page, this module only says where it is. Loaded from there as a worklet, it registers the
// processor. It imports no code, so any bundler keeps it a file of its own with no set-up.

import type { SampleWindow } from '../../../formats/decoding/sample-window.js';

export interface ScratchOptions {
  /** The seconds at which the `place` parameter is 0. */
  origin: number;
  /** The context's time at which the `since` parameter is 0. Parameters have too few digits for either. */
  epoch: number;
  /** Each of three smoothing stages. The sound is behind by all three. */
  followSeconds: number;
}

declare const sampleRate: number;
declare const currentTime: number;
declare const AudioWorkletProcessor: new () => { port: MessagePort };
declare function registerProcessor(name: string, processor: unknown): void;

/** Uses nothing from outside itself, so that its text is a worklet too. */
export function registerScratchProcessor(): void {
  /** After this long with no word of the hand, it is taken to be resting where it was last seen. */
  const REST_SECONDS = 0.1;
  const FADE_SECONDS = 0.006;
  /** Below this rate the sound fades out, as a cartridge's does, so that rest is silence. */
  const QUIET_RATE = 0.1;
  const EDGE_SAMPLES = 256;

  /** Catmull-Rom. */
  function interpolate(samples: Float32Array, position: number): number {
    const index = Math.floor(position);
    const t = position - index;
    const a = samples[index - 1];
    const b = samples[index];
    const c = samples[index + 1];
    const d = samples[index + 2];
    return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }

  class ScratchProcessor extends AudioWorkletProcessor {
    static get parameterDescriptors(): object[] {
      // All but `level` are a voice's `Sighting`, whose time is `since`.
      return ['place', 'since', 'speed', 'acceleration', 'rampSeconds', 'reach', 'level'].map((name) => ({
        name,
        automationRate: 'k-rate',
      }));
    }

    declare options: ScratchOptions;
    declare window: SampleWindow | null;
    declare stages: Float64Array;
    declare gain: number;
    declare finished: boolean;

    constructor({ processorOptions }: { processorOptions: ScratchOptions }) {
      super();
      this.options = processorOptions;
      this.stages = new Float64Array(3);
      this.gain = 0;
      // A message is the next window, or null when the node is done with.
      this.port.onmessage = ({ data }) => {
        // The old samples go back, since this thread makes so little garbage that it hardly ever collects.
        const old = this.window?.channels ?? [];
        this.port.postMessage(
          old,
          old.map(({ buffer }) => buffer),
        );
        this.window = data;
        this.finished = !data;
      };
    }

    process(_: unknown, [outputs]: Float32Array[][], parameters: Record<string, Float32Array>): boolean {
      const { stages, window } = this;
      const { origin, epoch, followSeconds } = this.options;
      const { place, since, speed, acceleration, rampSeconds, reach, level } = parameters;
      const follow = 1 / (followSeconds * sampleRate);
      const fade = 1 / (FADE_SECONDS * sampleRate);
      const age = currentTime - epoch - since[0];
      // It has run on a little past a hand that stopped, and goes back while it is silent.
      const rests = age > reach[0] + REST_SECONDS && this.gain < 1e-4;
      if (rests) stages.fill(place[0]);
      for (let frame = 0; frame < outputs[0].length; frame++) {
        const seconds = rests ? 0 : Math.min(age + frame / sampleRate, reach[0]);
        const ramped = Math.min(seconds, rampSeconds[0]);
        const target = place[0] + speed[0] * seconds + acceleration[0] * ramped * (seconds - ramped / 2);
        stages[0] += (target - stages[0]) * follow;
        stages[1] += (stages[0] - stages[1]) * follow;
        const rate = (stages[1] - stages[2]) / followSeconds;
        stages[2] += rate / sampleRate;
        const position = window ? (origin + stages[2] - window.start) * window.sampleRate : 0;
        const margin = window ? Math.min(position - 1, window.channels[0].length - 3 - position) : 0;
        const wanted = margin > 0 ? level[0] * Math.min(1, Math.abs(rate) / QUIET_RATE) : 0;
        this.gain += (wanted - this.gain) * fade;
        const gain = this.gain * Math.min(1, margin / EDGE_SAMPLES);
        for (let channel = 0; channel < outputs.length; channel++) {
          outputs[channel][frame] =
            gain > 1e-5 ? gain * interpolate(window!.channels[channel] ?? window!.channels[0], position) : 0;
        }
      }
      return !this.finished;
    }
  }

  registerProcessor('turntable-scratch', ScratchProcessor);
}

if ('registerProcessor' in globalThis) registerScratchProcessor();

export const workletUrl: string = import.meta.url;
