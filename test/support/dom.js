import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { settle, until } from './clock.js';
import './loading-media.js';

const mounted = [];
const realWarn = console.warn;

/** What `console.warn` has been told during this test. */
export const warnings = [];
const uncaught = [];

addEventListener('unhandledrejection', ({ reason }) => uncaught.push(String(reason)));

beforeEach(() => {
  warnings.length = uncaught.length = 0;
  console.warn = (message) => warnings.push(message);
  document.body.style.margin = '0';
});

afterEach(() => {
  for (const wrapper of mounted.splice(0)) wrapper.remove();
  console.warn = realWarn;
  scrollTo(0, 0);
  expect(uncaught).to.eql([]);
});

/** Puts HTML on the page and returns its first element, or the one that `selector` names, once it is drawn. */
export async function mount(markup, selector = '*') {
  const wrapper = document.body.appendChild(document.createElement('div'));
  mounted.push(wrapper);
  wrapper.innerHTML = markup;
  await settle();
  return wrapper.querySelector(selector);
}

/** Waits for each element's image, and for the redraws that its arrival sets off, which would undo a later step. */
export async function imagesShown(...elements) {
  await until(() => elements.every(({ shadowRoot }) => shadowRoot.querySelector('img')), 'the images');
  await settle();
}

export const part = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);

/** Sets properties and waits for the element to draw them. */
export async function change(element, properties) {
  Object.assign(element, properties);
  await element.updateComplete;
}

/** A growing list of the events of these types. */
export function listen(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}

export const typesOf = (events) => events.map(({ type }) => type);

/** Sends a DevTools command, or skips the test in an engine that has none. */
export async function devtools(test, method, params) {
  return (await executeServerCommand('devtools', { method, params })) || test.skip();
}

/** Stands in for the user's reduced-motion setting, in any engine. Call it before mounting. */
export function useMotionPreference({ reduced: atFirst = false } = {}) {
  const { matchMedia } = window;
  const query = Object.assign(new EventTarget(), { matches: false });
  beforeEach(() => {
    query.matches = atFirst;
    window.matchMedia = (text) => (text.includes('reduced-motion') ? query : matchMedia(text));
  });
  afterEach(() => void (window.matchMedia = matchMedia));
  return async (reduced) => {
    query.matches = reduced;
    query.dispatchEvent(new Event('change'));
    await settle();
  };
}

export function setTabHidden(hidden) {
  if (hidden) Object.defineProperty(document, 'hidden', { value: true, configurable: true });
  else delete document.hidden;
  document.dispatchEvent(new Event('visibilitychange'));
}

/** The same test server under another origin, which it sends no CORS headers to. */
export const otherOrigin = (path) => `http://localhost:${location.port}${path}`;
