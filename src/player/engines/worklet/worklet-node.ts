import { LazyFile } from '../../../lazy/lazy-file.js';
import { browser } from '../browsers/browser.js';
import type { Outlet } from '../outlets/outlet.js';
import { classicBundleUrl } from './merged-bundle.js';
import { PROCESSOR_NAME } from './processor/messages.js';

/** The worklet's code, which the build puts here. */
declare const WORKLET_TEXT: string;

const workletFile = new LazyFile('turntable-worklet', () => import('./turntable-worklet.js'));

/** A processor's name can be registered only once in a context. */
const added = new WeakMap<BaseAudioContext, Promise<void>>();

let hasWarned = false;

const nodeIn = (context: BaseAudioContext): AudioWorkletNode =>
  new AudioWorkletNode(context, PROCESSOR_NAME, { numberOfInputs: 0, outputChannelCount: [2] });

/** In the order to try them. The text is for pages on disk and hosts without CORS, and is lighter than a whole bundle. */
function sourcesBeside(url: string | undefined): string[] {
  const text = `data:text/javascript,${encodeURIComponent(WORKLET_TEXT)}`;
  if (!url || url.startsWith('file:')) return [text];
  if (url.includes('turntable-worklet')) return [url, text];
  // WebKit answers for a bundle before the `import()` in it has run. The second answer comes after that.
  return [text, url, url];
}

async function registersProcessor(context: BaseAudioContext, url: string): Promise<boolean> {
  // Browsers differ on whether a module that throws has failed. Only making a node tells.
  await context.audioWorklet.addModule(url).catch(() => {});
  try {
    nodeIn(context).port.postMessage({ type: 'close' });
    return true;
  } catch {
    return false;
  }
}

async function addWorklet(context: BaseAudioContext): Promise<void> {
  const url = (await workletFile.load()).workletUrl() ?? classicBundleUrl;
  for (const source of sourcesBeside(url)) if (await registersProcessor(context, source)) return;
  const message =
    `<record-player> could not load its audio worklet from ${url}, so it leaves gaps between files and cannot scratch. ` +
    'Under a Content Security Policy, the worklet needs a file of its own that script-src allows.';
  if (!hasWarned) console.warn(message);
  hasWarned = true;
  throw new Error(message);
}

/** Rejects where there is no worklet, or a CSP forbids it. The next call tries again. */
export async function createWorkletNode(outlet: Outlet): Promise<AudioWorkletNode> {
  const { context } = outlet;
  const add = (): Promise<void> => addWorklet(context).finally(browser().hush?.(outlet));
  const ready = added.get(context)?.catch(add) ?? add();
  added.set(context, ready);
  await ready;
  return nodeIn(context);
}
