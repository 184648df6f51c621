// Finds the page's elements, and keeps them drawn.
import { each, listen, TURNING_TAGS } from '../legacy/dom.js';
import { tick, ticking } from '../legacy/ticker.js';
import type { BasicElement } from './basic-element.js';
import { watchAttributes, watchChildren, watchSize } from './changes.js';
import { createPlayer } from './player.js';
import { addTurningProperties, createTurning } from './turning.js';

const TAGS = TURNING_TAGS.concat('record-player');

/** Kept on the element, so that it goes when the element does. */
type Host = HTMLElement & { turntableBasic?: BasicElement };

const onPage = ticking as BasicElement[];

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
  watchAttributes(host, refresh);
  watchChildren(host, refresh);
  watchSize(host, tick);
  return basic;
}

function findElements(): void {
  const before = onPage.splice(0, onPage.length);
  each(TAGS, (tag) =>
    each(document.getElementsByTagName(tag) as HTMLCollectionOf<Host>, (host) => {
      // Old IE copies the property to a clone.
      onPage.push(host.turntableBasic?.element === host ? host.turntableBasic : takeIn(host, tag));
    }),
  );
  each(before, (basic) => basic.onPageChange?.());
  tick();
}

/** Also takes up the changes that an old browser has not reported. */
export function scan(): void {
  each(onPage, (basic) => basic.update());
  findElements();
}

export function startBasicTier(): void {
  let started = false;
  const start = (): void => {
    scan();
    if (!started) watchChildren(document.documentElement, findElements);
    started = true;
  };
  listen(window, 'DOMContentLoaded', start);
  listen(window, 'load', start);
  listen(window, 'resize', scan);
  window.matchMedia?.('(prefers-reduced-motion)').addListener?.(scan);
  // IE before 11 says "interactive" while it is still parsing.
  const isParsed = document.readyState === 'interactive' && 'currentScript' in document;
  if (isParsed || document.readyState === 'complete') start();
}
