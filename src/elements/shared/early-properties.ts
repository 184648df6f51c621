/**
 * A property that a page set before the element was defined hides the class's accessor. Lit mends that for its own
 * properties, in the order of their declaration. This does it for the rest, in the order that they were set.
 */
export function takeEarlyProperties(element: HTMLElement): void {
  const prototype = Object.getPrototypeOf(element) as object;
  const early = Object.entries(element).filter(
    ([name, value]) => name in prototype && typeof value !== 'function',
  );
  for (const [name] of early) Reflect.deleteProperty(element, name);
  for (const [name, value] of early) Reflect.set(element, name, value);
}
