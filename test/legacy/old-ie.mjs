// A stand-in for old Internet Explorer: its DOM's known quirks, in a realm with only ES3's built-ins.
import { readFileSync } from 'node:fs';
import vm from 'node:vm';

export const LEGACY_SOURCE = readFileSync('dist/legacy.js', 'utf8');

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
    [global, 'window document setTimeout clearTimeout attachEvent console Array Boolean Date Error Function Math Number Object RangeError RegExp String SyntaxError TypeError isFinite isNaN parseFloat parseInt']
  ];
  for (var i = 0; i < keep.length; i++) {
    var all = names(keep[i][0]);
    for (var j = 0; j < all.length; j++) {
      if ((' ' + keep[i][1] + ' ').indexOf(' ' + all[j] + ' ') < 0) delete keep[i][0][all[j]];
    }
  }
})(this)`;

function createStyle(properties) {
  return new Proxy(properties, {
    set(style, name, value) {
      if (/NaN|undefined|\de[+-]/.test(value)) throw new Error(`Invalid argument: ${name} = ${value}`);
      if (name === 'cssText')
        for (const [, key, text] of value.matchAll(/([\w-]+):([^;]+)/g)) style[key] = text;
      else style[name] = value;
      return true;
    },
  });
}

class OldElement {
  childNodes = [];
  parentNode = null;

  constructor(page, tag, attributes = {}) {
    Object.assign(this, { page, tag, attributes, src: attributes.src });
    this.style = createStyle({ filter: '', ...(page.transform && { [page.transform]: '' }) });
  }
  get filters() {
    if (this.page.filters === 'blocked') throw new Error('Unspecified error');
    return this.page.filters ? {} : undefined;
  }
  get firstChild() {
    return this.childNodes[0] ?? null;
  }
  /** Under the filter these are the envelope's, which is never what a script wants. */
  get offsetWidth() {
    return this.style.filter ? 9999 : this.src ? this.page.size.width : 0;
  }
  get offsetHeight() {
    return this.style.filter ? 9999 : this.src ? this.page.size.height : 0;
  }
  getAttribute(name) {
    return this.attributes[name] ?? null;
  }
  removeAttribute(name) {
    delete this.attributes[name];
  }
  getElementsByTagName(tag) {
    return this.childNodes.flatMap((child) => [
      ...(child.tag === tag ? [child] : []),
      ...child.getElementsByTagName(tag),
    ]);
  }
  insertBefore(child, next) {
    child.parentNode?.removeChild(child);
    this.childNodes.splice(next ? this.childNodes.indexOf(next) : this.childNodes.length, 0, child);
    child.parentNode = this;
    return child;
  }
  appendChild(child) {
    return this.insertBefore(child, null);
  }
  removeChild(child) {
    this.childNodes.splice(this.childNodes.indexOf(child), 1);
    child.parentNode = null;
  }
  cloneNode() {
    const copy = new OldElement(this.page, this.tag, { src: this.src });
    Object.assign(copy.style, this.style);
    return copy;
  }
}

/** Loads dist/legacy.js into a page of one element. */
export function openOldPage(tag, attributes, features = {}) {
  const page = { filters: true, size: { width: 100, height: 100 }, time: 1e12, warnings: [], ...features };
  const [created, listeners, timers] = [new Set(), {}, new Map()];
  const body = new OldElement(page, 'body');
  const window = {
    attachEvent: (type, listener) => (listeners[type] = listener),
    setTimeout: (callback) => timers.set(timers.size + 1, callback).size,
    clearTimeout: (id) => timers.delete(id),
    console: { warn: (message) => page.warnings.push(message) },
    document: {
      body,
      createElement: (name) => created.add(name) && new OldElement(page, name),
      getElementsByTagName: (name) => body.getElementsByTagName(name),
      getElementById: () => body.firstChild,
    },
    Date: class {
      valueOf = () => page.time;
    },
  };
  window.window = window;
  vm.runInContext(KEEP_ONLY_ES3, vm.createContext(window));
  vm.runInContext(LEGACY_SOURCE, window);

  const element = body.appendChild(new OldElement(page, tag, attributes));
  // An unknown tag gets no children.
  if (!attributes.src)
    (created.has(tag) ? element : body).appendChild(new OldElement(page, 'img', { src: 'child.gif' }));
  listeners.onload();

  const pictures = () => element.getElementsByTagName('img');
  return Object.assign(page, {
    element,
    timers,
    pictures,
    controls: window.TurntableLegacy.get('id'),
    run: (code) => vm.runInContext(code, window),
    resize: () => listeners.onresize(),
    shown: () => pictures().filter(({ style }) => style.visibility !== 'hidden' && style.display !== 'none'),
    advance(ms) {
      page.time += ms;
      [...timers.values()].forEach((callback) => callback());
    },
  });
}
