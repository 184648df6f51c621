// Finds the page's elements, and keeps them drawn.
import { each, listen } from '../dom.js';
import { enlist, tick, ticking } from '../turning/ticker.js';
import type { BasicElement } from './basic-element.js';
import { soon, watchAttributes, watchChildren, watchSize } from './changes.js';
import { createPlayer } from './player.js';
import { addTurningProperties, askForReducedMotion, createTurning } from './turning.js';

const TAGS = ['spin-record', 'pivot-arm', 'record-player'];

/** Kept on the element, so that it goes when the element does. */
type Host = HTMLElement & { turntableBasic?: BasicElement };

const findSoon = soon(findElements);

function create(host: Host, tag: string): BasicElement {
  if (tag === 'record-player') return createPlayer(host);
  const turning = createTurning(host, tag);
  addTurningProperties(turning, tag);
  return turning;
}

function takeIn(host: Host, tag: string): BasicElement {
  const basic = create(host, tag);
  const refresh = (): void => {
    basic.update();
    tick();
  };
  host.turntableBasic = basic;
  watchAttributes(host, (name) => basic.onAttribute && basic.onAttribute(name), refresh);
  watchChildren(host, refresh);
  // A picture of the page's that arrives late may not change the host's size.
  if (host.addEventListener) host.addEventListener('load', refresh, true);
  watchSize(host, findElements);
  return basic;
}

function list(host: Host, tag: string): void {
  // Old IE copies the property to a clone.
  enlist(host.turntableBasic?.element === host ? host.turntableBasic : takeIn(host, tag));
}

function findElements(): void {
  each(TAGS, (tag) =>
    each(document.getElementsByTagName(tag) as HTMLCollectionOf<Host>, (host) => list(host, tag)),
  );
  tick();
}

/** So that the tag is `:defined`, has its methods as soon as it is added, and is found in shadow roots too. */
function define(tag: string): void {
  // A class, as ES3 has to write one.
  function Basic(): HTMLElement {
    return Reflect.construct(HTMLElement, [], Basic);
  }
  Basic.prototype = Object.create(HTMLElement.prototype, { constructor: { value: Basic } });
  Basic.prototype.connectedCallback = function (this: Host): void {
    list(this, tag);
    findSoon();
  };
  Basic.prototype.disconnectedCallback = findSoon;
  if (!customElements.get(tag)) customElements.define(tag, Basic as unknown as CustomElementConstructor);
}

/** Also takes up the changes that an old browser has not reported. */
export function scan(): void {
  each(ticking as BasicElement[], (basic) => basic.update());
  findElements();
}

export function startBasicTier(onStarted: () => void): void {
  let started = false;
  const start = (): void => {
    scan();
    if (started) return;
    started = true;
    if (window.customElements) each(TAGS, define);
    else watchChildren(document.documentElement, findElements);
    onStarted();
  };
  listen(window, 'DOMContentLoaded', start);
  listen(window, 'load', start);
  listen(window, 'resize', scan);
  const motionQuery = askForReducedMotion();
  if (motionQuery?.addListener) motionQuery.addListener(scan);
  // IE before 11 says "interactive" while it is still parsing.
  const isParsed = document.readyState === 'interactive' && 'currentScript' in document;
  if (isParsed || document.readyState === 'complete') start();
}
