import { each, runAll } from '../fallback/dom.js';
import { library } from '../fallback/library.js';
import { NONCE, ownScript } from '../fallback/own-script.js';
import { addScript } from './add-script.js';
import { build, urlOf } from './build.js';

const waiting: (() => void)[] = [];
let outcome: 'started' | Error | undefined;

function settle(result: typeof outcome): void {
  outcome = result;
  runAll(waiting);
}

/**
 * Old IE and Qt WebKit say that a page has loaded without waiting for an added script, so there it is written into the page.
 * Until there is a body, that cannot erase anything.
 */
const canWriteScript = (): boolean => !window.customElements && !document.body && !ownScript.async && !NONCE;

export function loadBasicTier(): void {
  const url = urlOf('turntable-basic.min');
  library.tier = 'basic';
  library.onBasicTierStarted = () => settle('started');
  // Old IE parses an unknown tag as an element with children only once one has been created.
  each(build.tags, (tag) => document.createElement(tag));
  if (canWriteScript()) return document.write(`<script src="${url}"></script>`);
  addScript(url).onerror = () => {
    const error = new Error(`turntable.js could not load ${url}. Put all the turntable* files beside it.`);
    if (window.console) console.warn(error.message);
    settle(error);
  };
}

export function whenBasicTierStarts(resolve: () => void, reject?: (error: Error) => void): void {
  if (!outcome) waiting.push(() => whenBasicTierStarts(resolve, reject));
  else if (outcome === 'started') resolve();
  else if (reject) reject(outcome);
}
