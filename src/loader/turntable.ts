// dist/turntable.js, the one script for every browser. It is ES3, and uses later built-ins only for the full tier.
import { each } from '../fallback/dom.js';
import { library } from '../fallback/library.js';
import { ownScript } from '../fallback/own-script.js';
import { loadBasicTier, whenBasicTierStarts } from './basic-tier.js';
import { build, fileOf } from './build.js';
import { canRunFullTier, defineElements, isDefined } from './full-tier.js';
import { watchForTags } from './watch-tags.js';

type Executor = (resolve: () => void, reject: (reason: unknown) => void) => void;

/** Whether the page has shown a tag of ours, or has asked for one. */
let hasChosen = false;

/** Where there are no promises, it still has a `then`. */
const promised = (executor: Executor): PromiseLike<void> =>
  window.Promise ? new Promise<void>(executor) : ({ then: executor } as PromiseLike<void>);

function refuseIfUnknown(tag: string): void {
  if (!build.needs[fileOf(tag)])
    throw new Error(`turntable.js has no element "${tag}". It has ${build.tags.join(', ')}.`);
}

/** The tiers cannot be mixed, so once a full element is defined the others wait for their next chance. */
function onFailure(reason: Error): void {
  if (library.tier === 'basic') return;
  console.warn(`turntable.js could not load an element. ${reason.message}`);
  if (build.tags.some(isDefined)) throw reason;
  loadBasicTier();
}

function loadTags(tags: string[]): PromiseLike<void> {
  return promised((resolve, reject) => {
    each(tags, refuseIfUnknown);
    hasChosen = true;
    if (library.tier === 'basic') return whenBasicTierStarts(resolve, reject);
    defineElements(tags)
      .catch(onFailure)
      .then(() => (library.tier === 'basic' ? whenBasicTierStarts(resolve, reject) : resolve()), reject);
  });
}

/** Nobody waits for these, and the console has been told of a failure. */
const loadUnasked = (tags: string[]): unknown => loadTags(tags).then(null, () => {});

/** A page that has none of our tags will make them by script. */
function loadAllIfNoneChosen(): void {
  if (!hasChosen) loadUnasked(build.tags);
}

function startFullTier(): void {
  library.tier = 'full';
  watchForTags(loadUnasked);
  const { readyState } = document;
  // A deferred script runs before the page's modules, which may yet call `load()`.
  const isEarly = readyState === 'loading' || (readyState === 'interactive' && ownScript.defer);
  if (!isEarly) return loadAllIfNoneChosen();
  each(['DOMContentLoaded', 'load'], (type) => window.addEventListener(type, loadAllIfNoneChosen));
}

// Loading it twice is harmless.
if (!library.tier) {
  library.load = (...tags) => loadTags(tags.length > 0 ? tags : build.tags);
  library.scan = () => {};
  if (canRunFullTier()) startFullTier();
  else loadBasicTier();
}
