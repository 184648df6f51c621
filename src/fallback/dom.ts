// What differs between the DOMs of old browsers.

interface OldTarget {
  attachEvent?(type: string, listener: () => void): void;
  detachEvent(type: string, listener: () => void): void;
}

/** Returns what stops it. Old IE may pass no event. */
export function listen(target: EventTarget, type: string, listener: (event?: Event) => void): () => void {
  const old = target as unknown as OldTarget;
  if (target.addEventListener) target.addEventListener(type, listener, false);
  else if (old.attachEvent) old.attachEvent('on' + type, listener);
  return () => {
    if (target.removeEventListener) target.removeEventListener(type, listener, false);
    else if (old.attachEvent) old.detachEvent('on' + type, listener);
  };
}

/** Also for a live collection, as long as `visit` does not shorten it. */
export function each<Item>(items: ArrayLike<Item>, visit: (item: Item, index: number) => void): void {
  for (let index = 0; index < items.length; index++) visit(items[index], index);
}

/** Calls each function once, and empties the list. */
export function runAll(actions: (() => void)[]): void {
  each(actions.splice(0, actions.length), (action) => action());
}

export function isOnPage(element: Node | null): boolean {
  while (element && element !== document.body) element = element.parentNode ?? (element as ShadowRoot).host;
  return !!element;
}
