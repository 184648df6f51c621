// What differs between the DOMs of old browsers.

export const TURNING_TAGS = ['spin-record', 'pivot-arm'];

interface OldTarget {
  attachEvent?(type: string, listener: () => void): void;
}

/** Old IE passes no event. */
export function listen(target: EventTarget, type: string, listener: (event?: Event) => void): void {
  if (target.addEventListener) target.addEventListener(type, listener, false);
  else (target as OldTarget).attachEvent?.('on' + type, listener);
}

/** Also for a live collection, as long as `visit` does not shorten it. */
export function each<Item>(items: ArrayLike<Item>, visit: (item: Item, index: number) => void): void {
  for (let index = 0; index < items.length; index++) visit(items[index], index);
}

export function isOnPage(element: Node | null): boolean {
  while (element && element !== document.body) element = element.parentNode ?? (element as ShadowRoot).host;
  return !!element;
}
