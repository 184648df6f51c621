// The element that a `for` attribute names.

export type Naming = Element & { for: string };

export const findNamed = (host: Naming): Element | null =>
  host.for && host.isConnected
    ? (host.getRootNode() as Document | ShadowRoot).getElementById(host.for)
    : null;

/** It may come later in the page, or be defined later. Resolves once it has had its chance of both. */
export async function awaitNamed(host: Naming): Promise<void> {
  await new Promise((resolve) => {
    if (document.readyState !== 'loading') setTimeout(resolve);
    else document.addEventListener('DOMContentLoaded', resolve, { once: true });
  });
  const named = findNamed(host);
  if (named?.localName.includes('-')) await customElements.whenDefined(named.localName);
}
