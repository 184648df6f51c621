// dist/legacy.js. It runs on ES3 with none of ES5's built-ins, and so does all that it imports.
import { type Controls, createTurner, type Turner } from './turner.js';

const TAGS = ['spin-record', 'pivot-arm'];
const TICK_MS = 15;

const turners: Turner[] = [];
let timer = 0;

/** Draws everything on the page, and keeps the one timer going for as long as something moves. */
function tick(): void {
  let moving = false;
  for (let index = 0; index < turners.length; index++) {
    const turner = turners[index];
    if (isOnPage(turner.element) && turner.tick()) moving = true;
  }
  clearTimeout(timer);
  if (moving) timer = setTimeout(tick, TICK_MS);
}

function isOnPage(element: Node | null): boolean {
  while (element && element !== document.body) element = element.parentNode;
  return !!element;
}

function find(element: HTMLElement): Turner | undefined {
  for (let index = 0; index < turners.length; index++) {
    if (turners[index].element === element) return turners[index];
  }
  return undefined;
}

/** Takes in the elements that have come since the last time. */
function scan(): void {
  for (let tagIndex = 0; tagIndex < TAGS.length; tagIndex++) {
    const elements = document.getElementsByTagName(TAGS[tagIndex]);
    for (let index = 0; index < elements.length; index++) {
      const element = elements[index] as HTMLElement;
      const hasPicture = element.getAttribute('src') || element.getElementsByTagName('img').length;
      if (hasPicture && !find(element)) turners.push(createTurner(element, TAGS[tagIndex], tick));
    }
  }
  tick();
}

/** The controls of an element, given itself or its id. */
function get(target: HTMLElement | string): Controls | undefined {
  scan();
  return find(typeof target === 'string' ? document.getElementById(target)! : target)?.controls;
}

function listen(type: string, listener: () => void): void {
  const oldWindow = window as unknown as { attachEvent(type: string, listener: () => void): void };
  if (oldWindow.attachEvent && !window.addEventListener) oldWindow.attachEvent('on' + type, listener);
  else window.addEventListener(type, listener, false);
}

if (!window.customElements) {
  // Old IE parses an unknown tag as an element with children only once one has been created.
  document.createElement(TAGS[0]);
  document.createElement(TAGS[1]);
  (window as Window & { TurntableLegacy?: object }).TurntableLegacy = { get, scan };
  listen('DOMContentLoaded', scan);
  listen('load', scan);
  listen('resize', tick);
  if (document.readyState === 'complete') scan();
}
