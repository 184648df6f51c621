import { LazyFile } from '../../../lazy/lazy-file.js';
import { PROCESSOR_NAME } from './processor/messages.js';

/** The worklet's code, which the build puts here. */
declare const WORKLET_TEXT: string;

const workletFile = new LazyFile('turntable-worklet', () => import('./turntable-worklet.js'));

/** A processor's name can be registered only once in a context. */
const added = new WeakMap<BaseAudioContext, Promise<void>>();

const nodeIn = (context: BaseAudioContext): AudioWorkletNode =>
  new AudioWorkletNode(context, PROCESSOR_NAME, { numberOfInputs: 0, outputChannelCount: [2] });

async function addWorklet(context: BaseAudioContext): Promise<void> {
  const { workletUrl } = await workletFile.load();
  const add = async (url: string): Promise<void> => {
    await context.audioWorklet.addModule(url);
    // A module that threw still resolves in some browsers; only making a node tells.
    nodeIn(context).port.postMessage({ type: 'close' });
  };
  // For pages on disk, hosts without CORS, and bundlers that merge the module into others.
  const addText = (): Promise<void> => add(`data:text/javascript,${encodeURIComponent(WORKLET_TEXT)}`);
  await (workletUrl.startsWith('file:') ? addText() : add(workletUrl).catch(addText));
}

/** Rejects where there is no worklet, or a CSP forbids it. The next call tries again. */
export async function createWorkletNode(context: BaseAudioContext): Promise<AudioWorkletNode> {
  const ready = added.get(context)?.catch(() => addWorklet(context)) ?? addWorklet(context);
  added.set(context, ready);
  await ready;
  return nodeIn(context);
}
