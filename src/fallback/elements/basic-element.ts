import { type Format, readValue, warn } from '../../attributes/format.js';
import { each } from '../dom.js';
import { tick, type Ticking } from '../turning/ticker.js';

/** One of the page's tags, in the basic tier. */
export interface BasicElement extends Ticking {
  /** Reads its attributes and children again. The next tick draws them. */
  update(): void;
  /** Hears of each attribute that is set or removed, in order, before `update`. */
  onAttribute?(name: string): void;
}

export interface Accessor {
  get(): unknown;
  set?(value: unknown): void;
}

type Loose = Record<string, unknown>;

/** A value that a script has already put there is kept. */
export function addProperty(element: HTMLElement, name: string, { get, set }: Accessor): void {
  // Before IE9 an unknown property is the attribute of its name, which has to do.
  if (!window.addEventListener) return;
  const earlier = (element as unknown as Loose)[name];
  try {
    Object.defineProperty(element, name, { configurable: true, get, set });
  } catch {
    // Safari 5 refuses on elements.
  }
  if (earlier !== undefined) set?.(earlier);
}

export const hasAttribute = (element: Element, name: string): boolean => {
  const value: unknown = element.getAttribute(name);
  // Old IE gives a property's own value.
  return value != null && value !== false;
};

/** Parses an attribute only when its text has changed, so that a bad one warns once. */
export function createReader<Value>(
  host: HTMLElement,
  tag: string,
  name: string,
  format: Format<Value>,
): () => Value | undefined {
  let text: string | null = null;
  let value: Value | undefined;
  return () => {
    if (host.getAttribute(name) !== text) {
      text = host.getAttribute(name);
      value = readValue(tag, name, format, text, value);
    }
    return value;
  };
}

/** Null and false remove it. */
export function writeAttribute(basic: BasicElement, name: string, value: unknown): void {
  if (typeof value === 'number' && isNaN(value))
    return warn(basic.element.nodeName.toLowerCase(), name, 'NaN', 'Use a number.');
  if (value == null || value === false) basic.element.removeAttribute(name);
  else basic.element.setAttribute(name, value === true ? '' : String(value));
  if (basic.onAttribute) basic.onAttribute(name);
  basic.update();
  tick();
}

const attributeOf = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Properties that are their attributes. `read` gives each one's value. */
export function reflect(basic: BasicElement, names: string[], read: (name: string) => unknown): void {
  each(names, (name) =>
    addProperty(basic.element, name, {
      get: () => read(name),
      set: (value) => writeAttribute(basic, attributeOf(name), value),
    }),
  );
}

export function addMethod(element: HTMLElement, name: string, method: () => unknown): void {
  (element as unknown as Loose)[name] = method;
}
