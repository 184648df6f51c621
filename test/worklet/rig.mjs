// The worklet's own code, run as Web Audio would run it.
import { Turntable } from '../../dist/esm/player/engines/worklet/processor/turntable.js';

export const RATE = 48_000;

export const toneAt = (hertz) => (time) => 0.5 * Math.sin(2 * Math.PI * hertz * time);

/** A block of `wave` between two positions. */
export function blockOf(wave, from, to, sampleRate = RATE) {
  const length = Math.round((to - from) * sampleRate);
  return {
    start: from,
    sampleRate,
    channels: [Float32Array.from({ length }, (_, at) => wave(from + at / sampleRate))],
  };
}

export class Rig {
  reports = [];
  #turntable = new Turntable(RATE);
  #frames = 0;

  /** The blocks are the whole tape, unless `stretch` says otherwise. */
  constructor(blocks, { position = blocks[0].start, ...stretch } = {}) {
    const { start, sampleRate, channels } = blocks.at(-1);
    this.stretch = {
      from: blocks[0].start,
      to: start + channels[0].length / sampleRate,
      isFirst: true,
      isLast: true,
      ...stretch,
    };
    for (const block of blocks) this.send('supply', { stretch: this.stretch, block });
    this.send('jump', { position, isOnset: position === blocks[0].start });
  }

  get time() {
    return this.#frames / RATE;
  }

  get report() {
    return this.reports.at(-1);
  }

  send(type, values) {
    this.#turntable.take({ type, ...values });
    return this;
  }

  drive(speed, acceleration = Infinity) {
    return this.send('drive', { speed, acceleration });
  }

  /** The left channel. `beforeEach` is called before each 128 frames. */
  play(seconds, beforeEach) {
    const left = new Float32Array(128 * Math.round((seconds * RATE) / 128));
    for (let at = 0; at < left.length; at += 128) {
      beforeEach?.(this.time);
      const report = this.#turntable.render(this.time, [left.subarray(at, at + 128), new Float32Array(128)]);
      if (report) this.reports.push(report);
      this.#frames += 128;
    }
    return left;
  }
}

/** The greatest difference from `wave`, in decibels below the tests' tones. */
export const errorDb = (samples, wave) =>
  20 *
  Math.log10(
    samples.reduce((most, sample, at) => Math.max(most, Math.abs(sample - wave(at / RATE))), 0) / 0.5,
  );

export const joined = (...parts) => Float32Array.from(parts.flatMap((part) => [...part]));
