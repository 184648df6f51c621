// Hears of changes by the best means that the browser has.
import { each, listen } from '../dom.js';

/** Without `ResizeObserver`, sizes are compared this often. */
const SIZE_POLL_MS = 500;

const Observer =
  window.MutationObserver ??
  (window as { WebKitMutationObserver?: typeof MutationObserver }).WebKitMutationObserver;

let sizePoll = 0;

/** Calls it once for a run of changes, and never in the middle of one. */
export function soon(onChange: () => void): () => void {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(onChange, 0);
  };
}

/** Names each attribute that changes, and calls `onChange` after a run of them. */
export function watchAttributes(
  element: HTMLElement,
  onEach: (name: string) => void,
  onChange: () => void,
): void {
  if (Observer) {
    return new Observer((changes) => {
      each(changes, ({ attributeName }) => onEach(attributeName!));
      onChange();
    }).observe(element, { attributes: true });
  }
  const report = soon(onChange);
  // IE9 and 10, and old Firefox and Opera. It bubbles from what we turn.
  listen(element, 'DOMAttrModified', (event) => {
    const { target, attrName } = event as Event & { attrName: string };
    if (target === element) onEach(attrName);
    if (target === element || attrName === 'href') report();
  });
  // IE8 and before.
  listen(element, 'propertychange', (event) => {
    onEach(((event ?? window.event) as Event & { propertyName: string }).propertyName);
    report();
  });
}

/** Children at any depth, their text, and where their links lead. */
export function watchChildren(element: HTMLElement, onChange: () => void): void {
  if (Observer) {
    return new Observer(onChange).observe(element, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
      attributeFilter: ['href'],
    });
  }
  const report = soon(onChange);
  each(['DOMNodeInserted', 'DOMNodeRemoved', 'DOMCharacterDataModified'], (type) =>
    listen(element, type, report),
  );
}

/** `check` has to be the same for every element, and to find out for itself what has changed. */
export function watchSize(element: HTMLElement, check: () => void): void {
  if (window.ResizeObserver) new ResizeObserver(soon(check)).observe(element);
  else sizePoll ||= setInterval(check, SIZE_POLL_MS);
}
