// The build puts this in place of Lit's module of the same name in the classic scripts. Styles are plain text there,
// and every browser that can run those scripts has constructed style sheets.

export const css = String.raw;

export const unsafeCSS = (text: unknown): string => `${text}`;

export function getCompatibleStyle(style: unknown): CSSStyleSheet {
  if (style instanceof CSSStyleSheet) return style;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`${style}`);
  return sheet;
}

export function adoptStyles(root: ShadowRoot, sheets: CSSStyleSheet[]): void {
  root.adoptedStyleSheets = sheets;
}
