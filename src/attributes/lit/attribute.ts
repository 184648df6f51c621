import type { PropertyDeclaration, ReactiveElement } from 'lit';
import { type Format, readValue } from '../format.js';

type Decorator = (prototype: ReactiveElement, name: string, accessor?: PropertyDescriptor) => void;
type Host = ReactiveElement & Record<symbol, unknown>;

/**
 * A reactive property that takes every value, from an attribute or from script, through `read`. Frameworks
 * set properties to strings, so a Lit converter, which sees only attributes, would not be enough.
 */
const normalised =
  (
    read: (given: unknown, tag: string, attribute: string) => unknown,
    fallback?: unknown,
    options?: PropertyDeclaration,
  ): Decorator =>
  (prototype, name, accessor) => {
    const attribute = name.replace(/[A-Z]/g, '-$&').toLowerCase();
    const key = Symbol(name);
    const descriptor = {
      configurable: true,
      get(this: Host) {
        return accessor ? accessor.get!.call(this) : (this[key] ?? fallback);
      },
      set(this: Host, given: unknown) {
        const old = descriptor.get.call(this);
        const value = read(given, this.localName, attribute) ?? fallback;
        if (accessor) accessor.set!.call(this, value);
        else this[key] = value;
        this.requestUpdate(name, old);
      },
    };
    (prototype.constructor as typeof ReactiveElement).createProperty(name, {
      attribute,
      noAccessor: true,
      ...options,
    });
    Object.defineProperty(prototype, name, descriptor);
    return descriptor;
  };

/** A property and attribute in `format`. It is `fallback` when absent or unreadable. */
export const parsed = <Value>(format: Format<Value>, fallback?: Value): Decorator =>
  normalised((given, tag, attribute) => readValue(tag, attribute, format, given), fallback);

/** A time in milliseconds. As text it needs a unit; as a number it does not. */
export const milliseconds = (format: Format<number>): Decorator =>
  normalised(
    (given, tag, attribute) =>
      readValue(tag, attribute, format, typeof given === 'number' ? `${given}ms` : given),
    0,
  );

/** A property and attribute that is kept as written. It is '' when absent. */
export const text: Decorator = /* @__PURE__ */ normalised((given) => String(given ?? ''), '');

/** A boolean property, which its attribute follows. */
export const flag: Decorator = /* @__PURE__ */ normalised((given) => !!given || given === '', false, {
  type: Boolean,
  reflect: true,
});

/** A property that is kept as given, with Lit's own options. */
export const plain = (options: PropertyDeclaration, fallback?: unknown): Decorator =>
  normalised((given) => given, fallback, options);
