import type { Playback } from '../../core/playback/playback.js';
import { OutletUse } from '../../engines/outlets/outlet-use.js';
import type { Outlet } from '../../engines/outlets/outlet.js';
import { crackle, thump } from '../../engines/worklet/crackle.js';

interface SoundHost {
  readonly playback: Playback;
  readonly outlet: Outlet;
}

const SMOOTHING_SECONDS = 0.02;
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
  /** It lingers over a track change or a short hold, and for a thump to die away. */
  readonly #outletUse = new OutletUse({
    onSuspended: () => this.#host.playback.send({ type: 'pause' }),
    onReleased: () => this.#endTurn(),
  });
  #turn?: Turn;
  #landedAt = -Infinity;

  constructor(host: SoundHost) {
    this.#host = host;
  }

  follow(setting: number): void {
    const { playback } = this.#host;
    const rate = Math.max(0, playback.runningRate);
    playback.engine.want({ turnSeconds: this.#turnSeconds, surfaceNoise: setting });
    const level = setting > 0 && rate > 0 && playback.engine.kind === 'media' ? this.#levelFor(setting) : 0;
    if (level > 0) this.#wake();
    else this.#outletUse.letGo();
    this.#turn?.follow(playback.position, rate, level);
  }

  thump(setting: number): void {
    const level = this.#levelFor(setting);
    if (level === 0 || performance.now() - this.#landedAt < BOUNCE_MS) return;
    this.#landedAt = performance.now();
    this.#wake();
    this.#outletUse.letGo();
    const { context, destination } = this.#host.outlet;
    const source = sourceOf(context, [thump(context.sampleRate)]);
    source.connect(new GainNode(context, { gain: level })).connect(destination);
    source.start();
  }

  get #turnSeconds(): number {
    return Math.min(LONGEST_TURN_SECONDS, 60 / (this.#host.playback.side?.details.rpm ?? 60));
  }

  #levelFor(setting: number): number {
    const { muted, volume } = this.#host.playback.engine.status;
    return muted ? 0 : setting * volume;
  }

  #wake(): void {
    const { outlet } = this.#host;
    const seconds = this.#turnSeconds;
    this.#outletUse.keep(outlet);
    if (this.#turn?.seconds === seconds) return;
    this.#endTurn();
    this.#turn = new Turn(outlet, seconds);
  }

  #endTurn(): void {
    this.#turn?.stop();
    this.#turn = undefined;
  }
}
