/** The `lang` in force at an element, also from outside its shadow root. */
export function languageAt(element: Element): string {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  const own = element.closest('[lang]')?.getAttribute('lang');
  return own ?? (host ? languageAt(host) : element.ownerDocument.documentElement.lang);
}
