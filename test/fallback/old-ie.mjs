// A stand-in for old Internet Explorer: its DOM's known quirks, in a realm with only ES3's built-ins.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import vm from 'node:vm';
import { OldElement, OldTarget, withHostMethods } from './old-ie-dom.mjs';

export const sourceOf = (url) => readFileSync(url.replace(/^lib/, 'dist').replace(/\?.*/, ''), 'utf8');

const KEEP_ONLY_ES3 = `(function (global) {
  var names = Object.getOwnPropertyNames;
  var keep = [
    [Array, 'prototype'],
    [Array.prototype, 'constructor length concat join pop push reverse shift slice sort splice unshift toString'],
    [String, 'prototype fromCharCode'],
    [String.prototype, 'constructor charAt charCodeAt concat indexOf lastIndexOf match replace search slice split substr substring toLowerCase toUpperCase toString valueOf'],
    [Number, 'prototype NaN MAX_VALUE MIN_VALUE'],
    [Math, 'PI E abs acos asin atan atan2 ceil cos exp floor log max min pow random round sin sqrt tan'],
    [Date, 'prototype parse UTC'],
    [Function.prototype, 'constructor apply call toString'],
    [Object, 'prototype'],
    [global, 'window document setTimeout clearTimeout setInterval Image attachEvent detachEvent event console Array Boolean Date Error Function Math Number Object RangeError RegExp String SyntaxError TypeError decodeURIComponent encodeURIComponent isFinite isNaN parseFloat parseInt']
  ];
  for (var i = 0; i < keep.length; i++) {
    var all = names(keep[i][0]);
    for (var j = 0; j < all.length; j++) {
      if ((' ' + keep[i][1] + ' ').indexOf(' ' + all[j] + ' ') < 0) delete keep[i][0][all[j]];
    }
  }
})(this)`;

/**
 * Loads dist/turntable.js into a page of one element. `child` says whether that holds a picture. With `deferred`, the script runs
 * after the page has been parsed.
 */
export function openOldPage(tag, attributes, { child = false, deferred = false, ...features } = {}) {
  const page = { filters: true, size: { width: 100, height: 100 }, time: 1e12, warnings: [], ...features };
  const [created, events, timers] = [new Set(), new OldTarget(page), new Map()];
  const root = new OldElement(page, 'html');
  const [head, body] = ['head', 'body'].map((name) => root.appendChild(new OldElement(page, name)));
  let lastTimer = 0;
  const addScript = (parent, src) => parent.appendChild(new OldElement(page, 'script', { src }));
  const written = [];
  const window = {
    event: null,
    attachEvent: (type, listener) => events.attachEvent(type, listener),
    detachEvent: (type, listener) => events.detachEvent(type, listener),
    setTimeout: (callback) => timers.set(++lastTimer, callback) && lastTimer,
    clearTimeout: (id) => timers.delete(id),
    setInterval: () => ++lastTimer,
    console: { warn: (message) => page.warnings.push(message) },
    document: {
      documentElement: root,
      write: (markup) => written.push(addScript(head, /^<script src="(.*)"><\/script>$/.exec(markup)[1])),
      createElement: (name) => created.add(name) && new OldElement(page, name),
      createTextNode: (nodeValue) => Object.assign(new OldElement(page, '#text'), { nodeType: 3, nodeValue }),
      getElementsByTagName: (name) => root.getElementsByTagName(name),
    },
    Date: class {
      valueOf = () => page.time;
    },
  };
  page.window = window.window = window;
  [window, window.document, window.console].forEach(withHostMethods);
  vm.runInContext(KEEP_ONLY_ES3, vm.createContext(window));
  const hasRun = new Set();
  const runScript = (script) => hasRun.add(script) && vm.runInContext(sourceOf(script.src), window);
  const loader = addScript(head, 'lib/turntable.js?2');
  if (!deferred) runScript(loader);
  written.forEach(runScript);

  window.document.body = body;
  const element = body.appendChild(new OldElement(page, tag, attributes));
  // An unknown tag gets no children.
  if (child)
    (created.has(tag) ? element : body).appendChild(new OldElement(page, 'img', { src: 'child.gif' }));
  hasRun.add(addScript(body, 'page.js'));
  if (deferred) runScript(loader);
  window.document.readyState = 'complete';
  events.fireEvent('onload');

  return Object.assign(page, {
    element,
    body,
    timers,
    /** A script that was added by script arrives only now, since old IE's `load` does not wait for it. */
    deliverScripts: () =>
      root
        .getElementsByTagName('script')
        .filter((each) => !hasRun.has(each))
        .forEach(runScript),
    run: (code) => vm.runInContext(code, window),
    resize: () => events.fireEvent('onresize'),
    advance(ms) {
      page.time += ms;
      for (const [id, callback] of [...timers]) if (timers.delete(id)) callback();
    },
  });
}

/** Sets an attribute, and lets the basic tier notice. */
export function set(page, name, text) {
  page.element.setAttribute(name, text);
  page.advance(0);
}

export const entriesOf = (filter) => [...filter.matchAll(/M\d\d=([^,]+)/g)].map(([, value]) => Number(value));

/** The boxes in an element that have the matrix filter, shown or not. */
export const filteredIn = (element) =>
  element.getElementsByTagName('span').filter(({ style }) => style.filter);

/** The one box that is turned and shown, with its angle in whole degrees. */
export function turned({ element }) {
  const boxes = filteredIn(element).filter(({ style }) => style.visibility !== 'hidden');
  assert.equal(boxes.length, 1);
  const { left, top, filter } = boxes[0].style;
  const [cos, , sin] = entriesOf(filter);
  return {
    angle: Math.round((Math.atan2(sin, cos) * 180) / Math.PI + 360) % 360,
    left,
    top,
    picture: boxes[0].filteredPictures[0]?.src,
  };
}

setFlagsFromString('--expose-gc');
const collectGarbage = vm.runInNewContext('gc');

/** Adds a record to `parent`, has the code in `scan` find it, and removes it. Resolves to whether it can be collected. */
export async function isForgotten(page, scan, parent, attributes) {
  const record = new WeakRef(parent.appendChild(new OldElement(page, 'spin-record', attributes)));
  page.run(scan);
  if (!record.deref().firstChild) throw new Error('The record was not found.');
  parent.removeChild(record.deref());
  page.advance(20);
  // A weak reference holds until its task has ended.
  await setImmediate();
  collectGarbage();
  return record.deref() === undefined;
}
