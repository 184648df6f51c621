// Puts a router together from the browser's real parts.
import { browser, isPhone } from './browsers/browser.js';
import type { Followable } from './element/media.js';
import type { Engine } from './engine.js';
import { FollowedMedia } from './followed/followed-media.js';
import { OwnMedia } from './media/own-media.js';
import { mediaProbe } from './media/probe.js';
import type { Clock, Device } from './router/parts.js';
import { Router } from './router/router.js';
import { Worklet } from './worklet/worklet.js';

const REAL_CLOCK: Clock = {
  now: () => performance.now(),
  after(ms, act) {
    const timer = setTimeout(act, ms);
    return () => clearTimeout(timer);
  },
};

const deviceOf = (element: Element) => (): Device => ({
  ...browser(),
  isPhone: isPhone(),
  isHidden: element.ownerDocument.hidden,
});

export function createOwnEngine(): Engine {
  const holder = Object.assign(document.createElement('div'), { hidden: true });
  return new Router({
    createMedia: (onChange) => new OwnMedia(holder, onChange),
    createWorklet: (onChange) => new Worklet(onChange, holder),
    device: deviceOf(holder),
    clock: REAL_CLOCK,
    probe: mediaProbe,
    ownElement: holder,
  });
}

/** The worklet is heard only under a hand and in a coast. */
export const createFollowingEngine = (element: Followable): Engine =>
  new Router({
    createMedia: (onChange) => new FollowedMedia(element, onChange),
    createWorklet: (onChange) => new Worklet(onChange),
    device: deviceOf(element),
    clock: REAL_CLOCK,
    probe: mediaProbe,
  });
