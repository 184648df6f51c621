const PROPERTIES = ['transform', 'msTransform', 'webkitTransform', 'MozTransform', 'OTransform'];

/** The browser's name for the transform property, if it has one. */
export function transformProperty(element: HTMLElement): string | undefined {
  for (let index = 0; index < PROPERTIES.length; index++) {
    if (PROPERTIES[index] in element.style) return PROPERTIES[index];
  }
  return undefined;
}

/** Ask only where there are no transforms: IE9 has both, and would apply both. */
export function hasFilters(element: HTMLElement): boolean {
  try {
    return !!(element as HTMLElement & { filters?: object }).filters;
  } catch {
    // Reading it throws where a security setting has turned filters off.
    return false;
  }
}
