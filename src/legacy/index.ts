// dist/legacy.js. It runs on ES3 with none of ES5's built-ins, and so does all that it imports.
import { each, listen, TURNING_TAGS } from './dom.js';
import { createPictureStage, findOriginal } from './picture-stage.js';
import { tick, ticking } from './ticker.js';
import { type Controls, createTurner } from './turner.js';

const known: { element: HTMLElement; controls: Controls }[] = [];

function find(element: HTMLElement): Controls | undefined {
  for (let index = 0; index < known.length; index++) {
    if (known[index].element === element) return known[index].controls;
  }
  return undefined;
}

function takeIn(element: HTMLElement, tag: string): void {
  const original = findOriginal(element);
  const stage = createPictureStage(element, original);
  const turner = createTurner({ tag, element, stage, read: (name) => element.getAttribute(name) });
  original.onload = () => {
    turner.invalidate();
    tick();
  };
  ticking.push(turner);
  known.push(turner);
}

/** Takes in the elements that have come since the last time. */
function scan(): void {
  each(TURNING_TAGS, (tag) =>
    each(document.getElementsByTagName(tag) as HTMLCollectionOf<HTMLElement>, (element) => {
      const hasPicture = element.getAttribute('src') || element.getElementsByTagName('img').length;
      if (hasPicture && !find(element)) takeIn(element, tag);
    }),
  );
  tick();
}

/** The controls of an element, given itself or its id. */
function get(target: HTMLElement | string): Controls | undefined {
  scan();
  return find(typeof target === 'string' ? document.getElementById(target)! : target);
}

if (!window.customElements) {
  // Old IE parses an unknown tag as an element with children only once one has been created.
  each(TURNING_TAGS, (tag) => document.createElement(tag));
  (window as Window & { TurntableLegacy?: object }).TurntableLegacy = { get, scan };
  listen(window, 'DOMContentLoaded', scan);
  listen(window, 'load', scan);
  listen(window, 'resize', tick);
  if (document.readyState === 'complete') scan();
}
