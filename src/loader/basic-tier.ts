import { each, runAll } from '../fallback/dom.js';
import { library } from '../fallback/library.js';
import { ownScript } from '../fallback/own-script.js';
import { addScript } from './add-script.js';
import { build, urlOf } from './build.js';

const waiting: (() => void)[] = [];
let outcome: 'started' | Error | undefined;

function settle(result: typeof outcome): void {
  outcome = result;
  runAll(waiting);
}

export function loadBasicTier(): void {
  const url = urlOf('turntable-basic.min');
  library.tier = 'basic';
  library.onBasicTierStarted = () => settle('started');
  // Old IE parses an unknown tag as an element with children only once one has been created.
  each(build.tags, (tag) => document.createElement(tag));
  // Before IE10 the page's `load` does not wait for an added script. Until there is a body, writing cannot erase the page.
  if (!('async' in ownScript) && !document.body) return document.write(`<script src="${url}"></script>`);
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
