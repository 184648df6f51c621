// Our own decorators, on top of Lit's `createProperty`. Lit's `@property` would not do: its converters see only
// attributes, while frameworks set properties to text, and it has no default for null.
import type { PropertyDeclaration, ReactiveElement } from 'lit';
import { type Format, readValue } from '../format.js';

export type Decorator = (prototype: ReactiveElement, name: string, accessor?: PropertyDescriptor) => void;

/** What `read` returns to leave the value as it is. */
const UNCHANGED = Symbol('unchanged');

/** Lit's own. Lit is not told of a property that is not `reactive`, so the element has to observe its attribute. */
type Options = PropertyDeclaration & { reactive?: false };

interface Normaliser {
  /** Returns the value to keep, `UNCHANGED`, or nothing for the default. */
  read(given: unknown, tag: string, attribute: string): unknown;
  fallback?: unknown;
  options?: Options;
}

/** The getter and setter for a property that has none of its own. */
function storage(name: string, fallback: unknown): PropertyDescriptor {
  const key = Symbol(name);
  return {
    get(this: Record<symbol, unknown>) {
      return this[key] ?? fallback;
    },
    set(this: Record<symbol, unknown>, value: unknown) {
      this[key] = value;
    },
  };
}

/** A property that takes every value, from an attribute or from script, through `read`. */
function normalised({ read, fallback, options }: Normaliser): Decorator {
  return (prototype, name, accessor) => {
    const attribute = name.replace(/[A-Z]/g, '-$&').toLowerCase();
    const { get, set } = accessor ?? storage(name, fallback);
    const elementClass = prototype.constructor as typeof ReactiveElement;
    const isReactive = options?.reactive ?? true;
    if (isReactive) elementClass.createProperty(name, { attribute, noAccessor: true, ...options });
    // What a decorator returns becomes the property.
    return {
      configurable: true,
      get,
      set(this: ReactiveElement, given: unknown) {
        const value = read(given, this.localName, attribute);
        if (value === UNCHANGED) return;
        if (!isReactive) return set!.call(this, value ?? fallback);
        const old = get!.call(this);
        set!.call(this, value ?? fallback);
        this.requestUpdate(name, old);
      },
    };
  };
}

/** A property and attribute in `format`. It is `fallback` when absent or unreadable. */
export const parsed = <Value>(format: Format<Value>, fallback?: Value, options?: Options): Decorator =>
  normalised({
    read: (given, tag, attribute) => readValue(tag, attribute, format, given, UNCHANGED),
    fallback,
    options,
  });

/** A time in milliseconds. As text it needs a unit; as a number it does not. */
export const milliseconds = (format: Format<number>, fallback = 0): Decorator =>
  normalised({
    read: (given, tag, attribute) =>
      readValue(tag, attribute, format, Number.isFinite(given) ? `${given}ms` : given, UNCHANGED),
    fallback,
  });

/** A property and attribute that is kept as written. It is '' when absent. */
export const text: Decorator = normalised({ read: (given) => String(given ?? ''), fallback: '' });

/** A boolean property, which its attribute follows. Frameworks write true as ''. */
export const flag: Decorator = normalised({
  read: (given) => given === '' || Boolean(given),
  fallback: false,
  options: { type: Boolean, reflect: true },
});

/** A property that is kept as given, with Lit's own options. */
export const plain = (options: Options, fallback?: unknown): Decorator =>
  normalised({ read: (given) => given, fallback, options });

/**
 * As `decorator`, and setting the property writes its attribute at once, as on a native element. Lit's reflection
 * waits for a render. The attribute's name is the property's in lower case.
 */
export const written =
  (decorator: Decorator): Decorator =>
  (prototype, name, accessor) => {
    const { get, set } = decorator(prototype, name, accessor) as unknown as Required<PropertyDescriptor>;
    const attribute = name.toLowerCase();
    return {
      configurable: true,
      get,
      set(this: ReactiveElement, given: unknown) {
        const isWritten = given != null && this.getAttribute(attribute) === given;
        set.call(this, given);
        const kept: unknown = get.call(this);
        if (typeof kept === 'boolean') this.toggleAttribute(attribute, kept);
        else if (given == null) this.removeAttribute(attribute);
        else if (!isWritten) this.setAttribute(attribute, String(kept));
      },
    };
  };
