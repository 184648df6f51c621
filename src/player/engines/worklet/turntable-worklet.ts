// Imported by the page, this module only says where it is. Loaded from there as a worklet, it registers the
// processor. The build puts all that it imports inside it, so any bundler keeps it a file of its own with no set-up.
import { PROCESSOR_NAME } from './processor/messages.js';
import { rehearse } from './processor/rehearsal.js';
import { Turntable } from './processor/turntable.js';

declare const sampleRate: number;
declare const currentTime: number;
declare const AudioWorkletProcessor: new () => { port: MessagePort };
declare function registerProcessor(name: string, processor: unknown): void;

function register(): void {
  class Processor extends AudioWorkletProcessor {
    private readonly turntable = new Turntable(sampleRate);

    constructor() {
      super();
      this.port.onmessage = ({ data }) => this.turntable.take(data);
    }

    process(_: unknown, [outputs]: Float32Array[][]): boolean {
      const report = this.turntable.render(currentTime, outputs);
      if (report)
        this.port.postMessage(
          report,
          report.spent.map(({ buffer }) => buffer),
        );
      return !this.turntable.isClosed;
    }
  }
  rehearse(sampleRate);
  registerProcessor(PROCESSOR_NAME, Processor);
}

if ('registerProcessor' in globalThis) register();

/** webpack would put a path of the build's machine for the plain URL, but copies a file that `new URL()` names. */
export const workletUrl = (): string | undefined =>
  (import.meta as { webpack?: number }).webpack
    ? new URL('./turntable-worklet.js', import.meta.url).href
    : import.meta.url;
