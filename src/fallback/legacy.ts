// dist/legacy.js. It runs on ES3 with none of ES5's built-ins, and so does all that it imports.
import { each, listen, TURNING_TAGS } from './dom.js';
import { createPictureStage, findOriginal } from './turning/picture-stage.js';
import { enlist, tick } from './turning/ticker.js';
import { type Controls, createTurner, type Turner } from './turning/turner.js';

/** Kept on the element, so that it goes when the element does. */
type Host = HTMLElement & { turntableTurner?: Turner };

/** Old IE copies the property to a clone. */
const turnerOf = (host: Host | null): Turner | undefined =>
  host?.turntableTurner?.element === host ? host.turntableTurner : undefined;

function takeIn(element: Host, tag: string): Turner {
  const original = findOriginal(element);
  const stage = createPictureStage(element, original);
  const turner = createTurner({ tag, element, stage, read: (name) => element.getAttribute(name) });
  original.onload = () => {
    turner.invalidate();
    tick();
  };
  element.turntableTurner = turner;
  return turner;
}

/** Takes in the elements that have come, or come back, since the last time. */
function scan(): void {
  each(TURNING_TAGS, (tag) =>
    each(document.getElementsByTagName(tag) as HTMLCollectionOf<Host>, (element) => {
      const hasPicture = element.getAttribute('src') || element.getElementsByTagName('img').length;
      if (hasPicture) enlist(turnerOf(element) ?? takeIn(element, tag));
    }),
  );
  tick();
}

/** The controls of an element, given itself or its id. */
function get(target: HTMLElement | string): Controls | undefined {
  scan();
  return turnerOf(typeof target === 'string' ? document.getElementById(target) : target)?.controls;
}

if (!window.customElements) {
  // Old IE parses an unknown tag as an element with children only once one has been created.
  each(TURNING_TAGS, (tag) => document.createElement(tag));
  (window as Window & { TurntableLegacy?: object }).TurntableLegacy = { get, scan };
  listen(window, 'DOMContentLoaded', scan);
  listen(window, 'load', scan);
  listen(window, 'resize', scan);
  if (document.readyState === 'complete') scan();
}
