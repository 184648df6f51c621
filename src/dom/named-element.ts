// The element that a `for` attribute names.
import { windowOf } from './own-window.js';

export type Naming = Element & { for: string };

export const findNamed = (host: Naming): Element | null =>
  host.for && host.isConnected
    ? (host.getRootNode() as Document | ShadowRoot).getElementById(host.for)
    : null;

/** It may come later in the page, or be defined later. Resolves once it has had its chance of both. */
export async function awaitNamed(host: Naming): Promise<void> {
  const view = windowOf(host);
  await new Promise((resolve) => {
    if (view.document.readyState !== 'loading') view.setTimeout(resolve);
    else view.document.addEventListener('DOMContentLoaded', resolve, { once: true });
  });
  const named = findNamed(host);
  if (named?.localName.includes('-') && !named.matches(':defined'))
    await view.customElements.whenDefined(named.localName);
}
