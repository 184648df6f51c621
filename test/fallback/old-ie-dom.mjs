// Old Internet Explorer's elements, with their known quirks. Their layout is only what the tests' pages need.

/** In IE6, with the usual font and with one of size 0. */
const LINE_HEIGHT = { usual: 19, least: 2 };

/** In IE6 and 7 the browser's own methods can be called, but have no `call` or `apply`. */
export function withHostMethods(object) {
  for (const { value } of Object.values(Object.getOwnPropertyDescriptors(object)))
    if (typeof value === 'function' && !value.prototype) Object.setPrototypeOf(value, null);
  return object;
}

/** `attachEvent` and its like. A listener gets no argument, and finds its event on the window. */
export class OldTarget {
  listeners = [];

  constructor(page) {
    this.page = page;
  }
  attachEvent(type, listener) {
    this.listeners.push({ type, listener });
  }
  detachEvent(type, listener) {
    this.listeners = this.listeners.filter((each) => each.type !== type || each.listener !== listener);
  }
  fireEvent(type, event = {}) {
    this.page.window.event = event;
    for (const { listener } of this.listeners.filter((each) => each.type === type)) listener();
    this.page.window.event = null;
  }
}

const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

function createStyle(properties) {
  return new Proxy(properties, {
    set(style, name, value) {
      if (/NaN|undefined|\de[+-]/.test(value)) throw new Error(`Invalid argument: ${name} = ${value}`);
      if (name === 'cssText')
        for (const [, key, text] of value.matchAll(/([\w-]+):([^;]+)/g)) style[camelCase(key)] = text;
      else style[name] = value;
      return true;
    },
  });
}

export class OldElement extends OldTarget {
  nodeType = 1;
  childNodes = [];
  parentNode = null;

  constructor(page, tag, attributes = {}) {
    super(page);
    Object.assign(this, { tag, texts: { ...attributes }, src: attributes.src, nodeName: tag.toUpperCase() });
    if (tag === 'style') this.styleSheet = {};
    this.style = createStyle({ filter: '', ...(page.transform && { [page.transform]: '' }) });
  }
  get filters() {
    if (this.page.filters === 'blocked') throw new Error('Unspecified error');
    return this.page.filters ? {} : undefined;
  }
  get attributes() {
    return Object.keys(this.texts).map((name) => ({ name, specified: true }));
  }
  get firstChild() {
    return this.childNodes[0] ?? null;
  }
  get previousSibling() {
    return this.parentNode.childNodes[this.parentNode.childNodes.indexOf(this) - 1] ?? null;
  }
  get nextSibling() {
    return this.parentNode.childNodes[this.parentNode.childNodes.indexOf(this) + 1] ?? null;
  }
  get currentStyle() {
    return { display: 'inline-block', width: this.style.width ?? 'auto' };
  }
  /** Under the filter these are the envelope's, which is never what a script wants. */
  get offsetWidth() {
    return this.style.filter ? 9999 : this.measure('width');
  }
  get offsetHeight() {
    return this.style.filter ? 9999 : this.measure('height');
  }
  get clientWidth() {
    return this.offsetWidth;
  }
  get clientHeight() {
    return this.offsetHeight;
  }
  /** A picture has the page's `size`. A box has its own in pixels, or that of its largest child in the flow. */
  measure(side) {
    if (this.tag === 'img') return this.src ? this.page.size[side] : 0;
    if (/^0$|px$/.test(this.style[side]))
      return Math.max(parseFloat(this.style[side]), side === 'height' ? this.leastHeight : 0);
    const inFlow = this.childNodes.filter(
      ({ style }) => style.position !== 'absolute' && style.display !== 'none',
    );
    return Math.max(0, ...inFlow.map((child) => child.measure(side)));
  }
  /** IE6 keeps a line's height in a box that does not clip, even in an empty one under `height: 0`. */
  get leastHeight() {
    if (this.style.overflow === 'hidden') return 0;
    let styled = this;
    while (styled && !styled.style.fontSize) styled = styled.parentNode;
    return styled?.style.fontSize === '0' ? LINE_HEIGHT.least : LINE_HEIGHT.usual;
  }
  /** The pictures that a filter on this box turns. IE8 leaves out positioned descendants. */
  get filteredPictures() {
    if (this.tag === 'img') return [this];
    return this.childNodes
      .filter(({ style }) => !/absolute|relative|fixed/.test(style.position))
      .flatMap((child) => child.filteredPictures);
  }
  setAttribute(name, value) {
    this.texts[name] = value;
    this.fireEvent('onpropertychange', { propertyName: name });
  }
  getAttribute(name) {
    return this.texts[name] ?? null;
  }
  removeAttribute(name) {
    delete this.texts[name];
    this.fireEvent('onpropertychange', { propertyName: name });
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
  cloneNode(deep) {
    const copy = new OldElement(this.page, this.tag, this.texts);
    // Old IE copies a script's own properties too.
    for (const name of Object.keys(this).filter((key) => /^(src|className|turntable)/.test(key)))
      copy[name] = this[name];
    Object.assign(copy.style, this.style);
    if (deep) for (const child of this.childNodes) copy.appendChild(child.cloneNode(true));
    return copy;
  }
}

withHostMethods(OldTarget.prototype);
withHostMethods(OldElement.prototype);
