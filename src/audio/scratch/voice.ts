import { discard } from './discard.js';
import type { SampleWindow, ScratchOptions } from './worklet.js';

/** Long enough for the worklet's fade to end. */
const FADE_OUT_MS = 120;

/** Readies a context for voices. Rejects where there is no worklet, or a CSP forbids it. */
export async function addScratchWorklet(context: BaseAudioContext): Promise<void> {
  const { workletUrl, registerScratchProcessor } = await import('./worklet.js');
  // For pages on disk, hosts without CORS, and bundlers that merge the module into others.
  const asText = `data:text/javascript,${encodeURIComponent(`(${registerScratchProcessor})()`)}`;
  const add = async (url: string): Promise<void> => {
    await context.audioWorklet.addModule(url);
    // A module that threw still resolves in some browsers; only making a node tells.
    new AudioWorkletNode(context, 'turntable-scratch', { processorOptions: { origin: 0 } }).port.postMessage(
      null,
    );
  };
  await (workletUrl.startsWith('file:') ? add(asText) : add(workletUrl).catch(() => add(asText)));
}

/** The sound of one gesture. */
export class Voice {
  /** Seconds of audio that the hand has moved since the grab. */
  readonly hand: AudioParam;
  readonly level: AudioParam;
  #node: AudioWorkletNode;

  constructor(context: BaseAudioContext, processorOptions: ScratchOptions) {
    this.#node = new AudioWorkletNode(context, 'turntable-scratch', {
      numberOfInputs: 0,
      outputChannelCount: [2],
      processorOptions,
    });
    this.hand = this.#node.parameters.get('hand')!;
    this.level = this.#node.parameters.get('level')!;
    this.#node.port.onmessage = ({ data }) => discard(data);
    this.#node.connect(context.destination);
  }

  /** Gives it a copy. Resolves once it has one, which rendering offline has to wait for. */
  supply(window: SampleWindow): Promise<unknown> {
    const { port } = this.#node;
    const channels = window.channels.map((samples) => samples.slice());
    // Transferred, since a cloned message keeps a second copy until it is collected.
    port.postMessage(
      { ...window, channels },
      channels.map(({ buffer }) => buffer),
    );
    return new Promise((resolve) => port.addEventListener('message', resolve, { once: true }));
  }

  /** Resolves once it has faded out. */
  async end(): Promise<void> {
    this.level.value = 0;
    await new Promise((resolve) => setTimeout(resolve, FADE_OUT_MS));
    this.#node.port.postMessage(null);
    this.#node.disconnect();
  }
}
