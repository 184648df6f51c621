// Old Internet Explorer's elements, with their known quirks. Their layout is only what the tests' pages need.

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

export class OldElement {
  nodeType = 1;
  childNodes = [];
  listeners = {};
  parentNode = null;

  constructor(page, tag, attributes = {}) {
    Object.assign(this, { page, tag, attributes, src: attributes.src, nodeName: tag.toUpperCase() });
    if (tag === 'style') this.styleSheet = {};
    this.style = createStyle({ filter: '', ...(page.transform && { [page.transform]: '' }) });
  }
  get filters() {
    if (this.page.filters === 'blocked') throw new Error('Unspecified error');
    return this.page.filters ? {} : undefined;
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
    if (/^0$|px$/.test(this.style[side])) return parseFloat(this.style[side]);
    const inFlow = this.childNodes.filter(
      ({ style }) => style.position !== 'absolute' && style.display !== 'none',
    );
    return Math.max(0, ...inFlow.map((child) => child.measure(side)));
  }
  attachEvent(type, listener) {
    this.listeners[type] = listener;
  }
  setAttribute(name, value) {
    this.attributes[name] = value;
    this.listeners.onpropertychange?.();
  }
  getAttribute(name) {
    return this.attributes[name] ?? null;
  }
  removeAttribute(name) {
    delete this.attributes[name];
    this.listeners.onpropertychange?.();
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
    const copy = new OldElement(this.page, this.tag, { src: this.src });
    Object.assign(copy.style, this.style);
    if (deep) for (const child of this.childNodes) copy.appendChild(child.cloneNode(true));
    return copy;
  }
}
