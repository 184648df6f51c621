import { LitElement } from 'lit';

export type AnyProps = Record<string, unknown>;

export interface Description {
  elementClass: { prototype: object; observedAttributes: string[] };
  /** Each listener's prop, and its event. */
  events: Map<string, string>;
  /** The attributes whose properties are in milliseconds. */
  times: string[];
}

export interface SortedProps {
  /** The element's own settings. Those that have an attribute come first, since a position depends on a `src`. */
  properties: AnyProps;
  /** By prop. */
  listeners: Record<string, ((event: Event) => void) | undefined>;
  /** What React handles as it does on any element. */
  others: AnyProps;
}

/** Attributes that the elements do not observe under a property's name. */
const ATTRIBUTES: Record<string, string> = { defaultValue: 'value', form: 'form' };

function attributeOf(property: string, { elementClass }: Description): string | undefined {
  const spellings = [property.replace(/[A-Z]/g, '-$&').toLowerCase(), property.toLowerCase()];
  return ATTRIBUTES[property] ?? spellings.find((name) => elementClass.observedAttributes.includes(name));
}

/** From names in PascalCase. As on React's `<input>`, `onChange` hears every step. */
export function eventsByProp(names: string[]): Map<string, string> {
  const pairs = names.flatMap((name): [string, string][] =>
    name === 'Change'
      ? [
          ['onChange', 'input'],
          ['onChangeEnd', 'change'],
        ]
      : [[`on${name}`, name.toLowerCase()]],
  );
  return new Map(pairs);
}

export function sortProps(props: AnyProps, description: Description): SortedProps {
  const [settings, rest, listeners, others]: AnyProps[] = [{}, {}, {}, {}];
  for (const [name, value] of Object.entries(props)) {
    const isOwn = name in description.elementClass.prototype && !(name in LitElement.prototype);
    if (description.events.has(name)) listeners[name] = value;
    else if (isOwn) (attributeOf(name, description) ? settings : rest)[name] = value;
    // React 18 writes a custom element's props as they are: `className="a"`, or `hidden="false"`.
    else if (name === 'className') others.class = value;
    else if (value !== false || !['hidden', 'inert', 'autoFocus'].includes(name)) others[name] = value;
  }
  return { properties: { ...settings, ...rest }, listeners: listeners as SortedProps['listeners'], others };
}

/** What markup can say of `properties`: the attributes, and the properties that they stand for. */
export function asMarkup(
  properties: AnyProps,
  description: Description,
): { attributes: AnyProps; said: AnyProps } {
  const [attributes, said]: AnyProps[] = [{}, {}];
  for (const [name, value] of Object.entries(properties)) {
    const attribute = attributeOf(name, description);
    if (!attribute || !['string', 'number', 'boolean'].includes(typeof value)) continue;
    if (name === 'defaultValue' && properties.value != null) continue;
    const isTime = typeof value === 'number' && description.times.includes(attribute);
    if (value !== false) attributes[attribute] = isTime ? `${value}ms` : value;
    // React 19 gives a defined element its `value` as a property, which is no default.
    if (name !== 'defaultValue') said[name] = value;
  }
  return { attributes, said };
}
