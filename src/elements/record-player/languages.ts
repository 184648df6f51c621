/** The `lang` in force at an element, also from outside its shadow root. */
function languageAt(element: Element): string {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  const own = element.closest('[lang]')?.getAttribute('lang');
  return own ?? (host ? languageAt(host) : element.ownerDocument.documentElement.lang);
}

/** The page's, and then the visitor's. */
export const languagesAt = (element: Element): string[] => [languageAt(element), ...navigator.languages];
