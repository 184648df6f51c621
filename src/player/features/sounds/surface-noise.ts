import type { Playback } from '../../core/playback/playback.js';
import { crackle, thump } from '../../engines/crackle.js';
import type { Outlet } from '../../engines/outlets/outlet.js';

interface SoundHost {
  readonly playback: Playback;
  readonly outlet: Outlet;
}

const SMOOTHING_SECONDS = 0.02;
/** The context runs on for this long, over a track change or a short hold, and for a thump to die away. */
const LINGER_MS = 1000;
/** A needle lands once, though a play and a gesture may both tell of it. */
const BOUNCE_MS = 300;
/** Further than this from the record's own angle, the turn is started afresh. */
const DRIFT_SECONDS = 0.1;
/** Longer turns repeat this much. */
const LONGEST_TURN_SECONDS = 8;

function sourceOf(context: AudioContext, channels: Float32Array<ArrayBuffer>[]): AudioBufferSourceNode {
  const buffer = context.createBuffer(channels.length, channels[0].length, context.sampleRate);
  channels.forEach((samples, index) => buffer.copyToChannel(samples, index));
  return new AudioBufferSourceNode(context, { buffer });
}

/** One turn of crackle, going round beside a media element. The worklet plays its own. */
class Turn {
  readonly outlet: Outlet;
  readonly seconds: number;
  readonly #gain: GainNode;
  #source: AudioBufferSourceNode;
  /** Where in the turn it was at a time of the context's, and how fast it has gone since. */
  #last?: { place: number; time: number; rate: number; level: number };

  constructor(outlet: Outlet, seconds: number) {
    const { context } = outlet;
    this.outlet = outlet;
    this.seconds = seconds;
    this.#source = sourceOf(context, crackle(seconds, context.sampleRate));
    this.#gain = new GainNode(context, { gain: 0 });
    this.#gain.connect(outlet.destination);
  }

  follow(position: number, rate: number, level: number): void {
    const { context } = this.outlet;
    const { currentTime: time } = context;
    const last = this.#last;
    let place = last ? last.place + (time - last.time) * last.rate : NaN;
    const turnsApart = (place - position) / this.seconds;
    if (!(Math.abs(turnsApart - Math.round(turnsApart)) * this.seconds < DRIFT_SECONDS)) {
      if (last) this.#source.stop();
      place = position;
      this.#source = new AudioBufferSourceNode(context, { buffer: this.#source.buffer, loop: true });
      this.#source.connect(this.#gain);
      this.#source.start(0, place % this.seconds);
    }
    this.#source.playbackRate.value = rate;
    if (level !== last?.level) this.#gain.gain.setTargetAtTime(level, time, SMOOTHING_SECONDS);
    this.#last = { place, time, rate, level };
  }

  stop(): void {
    if (this.#last) this.#source.stop();
    this.#gain.disconnect();
  }
}

/** Crackle that repeats with the record's turn and follows its speed, and the thump of the needle. */
export class SurfaceNoise {
  readonly #host: SoundHost;
  #turn?: Turn;
  #restTimer?: number;
  #landedAt = -Infinity;

  constructor(host: SoundHost) {
    this.#host = host;
  }

  follow(setting: number): void {
    const { playback } = this.#host;
    const rate = Math.max(0, playback.runningRate);
    const isInEngine = playback.engine.setSurface?.({ seconds: this.#turnSeconds, level: setting });
    const level = rate > 0 && !isInEngine ? this.#levelFor(setting) : 0;
    if (level > 0) this.#wake();
    else if (this.#turn) this.#restSoon();
    this.#turn?.follow(playback.position, rate, level);
  }

  thump(setting: number): void {
    const level = this.#levelFor(setting);
    if (level === 0 || performance.now() - this.#landedAt < BOUNCE_MS) return;
    this.#landedAt = performance.now();
    this.#wake();
    this.#restSoon();
    const { context, destination } = this.#host.outlet;
    const source = sourceOf(context, [thump(context.sampleRate)]);
    source.connect(new GainNode(context, { gain: level })).connect(destination);
    source.start();
  }

  get #turnSeconds(): number {
    return Math.min(LONGEST_TURN_SECONDS, 60 / (this.#host.playback.side?.details.rpm ?? 60));
  }

  #levelFor(setting: number): number {
    const { muted, volume } = this.#host.playback.engine;
    return muted ? 0 : setting * volume;
  }

  #wake(): void {
    const { outlet } = this.#host;
    const seconds = this.#turnSeconds;
    clearTimeout(this.#restTimer);
    this.#restTimer = undefined;
    if (this.#turn?.outlet === outlet && this.#turn.seconds === seconds) return;
    void outlet.acquire();
    this.#rest();
    this.#turn = new Turn(outlet, seconds);
  }

  #restSoon(): void {
    this.#restTimer ??= setTimeout(() => this.#rest(), LINGER_MS);
  }

  #rest(): void {
    this.#turn?.stop();
    this.#turn?.outlet.release();
    this.#turn = undefined;
    this.#restTimer = undefined;
  }
}
