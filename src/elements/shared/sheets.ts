const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** A constructed sheet serves only the document that made it. One with no window, such as a template's, makes none. */
export function sheetIn(owner: Document, css: string): CSSStyleSheet | undefined {
  const view = owner.defaultView;
  if (!view) return undefined;
  const sheets = sheetsByDocument.get(owner) ?? new Map<string, CSSStyleSheet>();
  const sheet = sheets.get(css) ?? new view.CSSStyleSheet();
  if (!sheets.has(css)) sheet.replaceSync(css);
  sheetsByDocument.set(owner, sheets.set(css, sheet));
  return sheet;
}
