// Listens inside an audio graph. Its clock counts samples, so a stall of the machine leaves no mark on what is heard.
import { until } from './clock.js';

const PROCESSOR = `registerProcessor('tap', class extends AudioWorkletProcessor {
  process([[samples]]) {
    this.port.postMessage(samples?.slice() ?? new Float32Array(128));
    return true;
  }
})`;

const isSound = (block) => block.some((sample) => Math.abs(sample) > 1e-6);
const isSilence = (block) => !isSound(block);
const joined = (blocks) => Float32Array.from(blocks.flatMap((block) => [...block]));

export class Tap {
  #blocks = [];

  /** Connect to its `node` what it is to hear. */
  static async in(context) {
    await context.audioWorklet.addModule(`data:text/javascript,${encodeURIComponent(PROCESSOR)}`);
    return new Tap(new AudioWorkletNode(context, 'tap'));
  }

  constructor(node) {
    this.node = node;
    node.port.onmessage = ({ data }) => this.#blocks.push(data);
    // Some browsers process only what leads to the speakers. It adds nothing to them.
    node.connect(node.context.destination);
  }

  /** All that it has heard. */
  get samples() {
    return joined(this.#blocks);
  }

  /** The next `seconds` of sound, without any silence in which the player waited for its samples. */
  async sound(seconds) {
    const from = this.#blocks.length;
    const heard = () => this.#blocks.slice(from).filter(isSound);
    await until(() => heard().length >= this.#blocksIn(seconds), 'sound');
    return joined(heard());
  }

  /** The `seconds` from the next silence on, or less if the context comes to rest first. */
  async fromSilence(seconds) {
    const from = this.#blocks.length;
    const heard = () => {
      const start = this.#blocks.findIndex((block, index) => index >= from && isSilence(block));
      return start < 0 ? [] : this.#blocks.slice(start);
    };
    const isOver = () => heard().length >= this.#blocksIn(seconds) || this.node.context.state === 'suspended';
    await until(isOver, 'silence');
    return joined(heard());
  }

  #blocksIn(seconds) {
    return (seconds * this.node.context.sampleRate) / 128;
  }
}
