import { LazyFile } from '../../../../lazy/lazy-file.js';
import { discard } from '../../../formats/decoding/discard.js';
import { sleep } from '../../../sleep.js';
import type { SampleWindow } from '../../../formats/decoding/sample-window.js';

const workletFile = new LazyFile('turntable-worklet', () => import('./turntable-worklet.js'));

/** Long enough for the worklet's fade to end. */
const FADE_OUT_MS = 120;
const FOLLOW_SECONDS = 0.006;
/** How far the sound is behind the needle. */
export const LAG_SECONDS = 3 * FOLLOW_SECONDS;

/** How the needle goes on: from `speed`, which changes by `acceleration` each second for the first `rampSeconds`. */
export interface Run {
  speed: number;
  acceleration?: number;
  rampSeconds?: number;
}

/** Where the needle was at a time of the context's, in seconds. It is taken to go on for at most `reach`. */
export interface Sighting extends Run {
  place: number;
  time: number;
  reach: number;
}

/** Readies a context for voices. Rejects where there is no worklet, or a CSP forbids it. */
export async function addScratchWorklet(context: BaseAudioContext): Promise<void> {
  const { workletUrl, registerScratchProcessor } = await workletFile.load();
  // For pages on disk, hosts without CORS, and bundlers that merge the module into others.
  const asText = `data:text/javascript,${encodeURIComponent(`(${registerScratchProcessor})()`)}`;
  const add = async (url: string): Promise<void> => {
    await context.audioWorklet.addModule(url);
    // A module that threw still resolves in some browsers; only making a node tells.
    new AudioWorkletNode(context, 'turntable-scratch', { processorOptions: {} }).port.postMessage(null);
  };
  await (workletUrl.startsWith('file:') ? add(asText) : add(workletUrl).catch(() => add(asText)));
}

/** The sound of one gesture. */
export class Voice {
  readonly level: AudioParam;
  readonly #node: AudioWorkletNode;
  readonly #origin: number;
  readonly #epoch: number;
  #hasEnded = false;

  /** The needle rests at `origin` until it is moved. */
  constructor(destination: AudioNode, origin: number) {
    const { context } = destination;
    this.#origin = origin;
    this.#epoch = context.currentTime;
    this.#node = new AudioWorkletNode(context, 'turntable-scratch', {
      numberOfInputs: 0,
      outputChannelCount: [2],
      processorOptions: { origin, epoch: this.#epoch, followSeconds: FOLLOW_SECONDS },
    });
    this.level = this.#node.parameters.get('level')!;
    this.#node.port.onmessage = ({ data }) => discard(data);
    this.#node.connect(destination);
  }

  /** From the context's time `from` on; by default at once. */
  move({ place, time, speed, acceleration = 0, rampSeconds = 0, reach }: Sighting, from?: number): void {
    const values = {
      place: place - this.#origin,
      since: time - this.#epoch,
      speed,
      acceleration,
      rampSeconds,
      reach,
    };
    for (const [name, value] of Object.entries(values)) {
      const parameter = this.#node.parameters.get(name)!;
      if (from === undefined) parameter.value = value;
      else parameter.setValueAtTime(value, from);
    }
  }

  /** Gives it a copy. Resolves once it has one, which rendering offline has to wait for. */
  async supply(window: SampleWindow): Promise<void> {
    if (this.#hasEnded) return;
    const { port } = this.#node;
    const channels = window.channels.map((samples) => samples.slice());
    // Transferred, since a cloned message keeps a second copy until it is collected.
    port.postMessage(
      { ...window, channels },
      channels.map(({ buffer }) => buffer),
    );
    await new Promise((resolve) => port.addEventListener('message', resolve, { once: true }));
  }

  /** Resolves once it has faded out. */
  async end(): Promise<void> {
    this.level.value = 0;
    await sleep(FADE_OUT_MS);
    this.#hasEnded = true;
    this.#node.port.postMessage(null);
    this.#node.disconnect();
  }
}
