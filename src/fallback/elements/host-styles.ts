// The tags' usual styles, which any rule of the page's has to beat.
import { each } from '../dom.js';
import { NONCE } from '../own-script.js';

/** On the box that holds the page's content. */
export const CONTENT_CLASS = 'turntable-content';
export const CENTRED_CLASS = 'turntable-centred';

const AS_PICTURE =
  'display:inline-block;vertical-align:middle;-webkit-flex-shrink:0;flex-shrink:0;' +
  'width:-webkit-max-content;width:-moz-max-content;width:max-content;';

const HOST_STYLES: Record<string, string> = {
  'spin-record': AS_PICTURE + 'max-width:100%',
  'pivot-arm': AS_PICTURE,
  'record-player': 'display:block;width:560px;max-width:100%;min-width:280px;min-width:min(280px,100%)',
};
const PICTURES = '{display:block;max-width:100%}';
const CENTRED = '{margin-left:auto;margin-right:auto}';

const sheets: Record<string, CSSStyleSheet> = {};
let pageHasStyles = false;
let hasBorrowed = false;
let wasRefused = false;

function insertStyle(parent: Node, css: string): void {
  const style: HTMLStyleElement & { styleSheet?: { cssText: string } } = document.createElement('style');
  style.nonce = NONCE;
  parent.insertBefore(style, parent.firstChild);
  if (style.styleSheet) style.styleSheet.cssText = css;
  else style.appendChild(document.createTextNode(css));
  wasRefused ||= style.sheet === null;
}

export function styleShadowRoot(root: ShadowRoot, tag: string): void {
  const css =
    `:host{${HOST_STYLES[tag]}}:host([hidden]){display:none}:host(spin-record:empty:not([src-frames])){border-radius:50%}` +
    `::slotted(img),::slotted(svg)${PICTURES}.${CENTRED_CLASS} ::slotted(*)${CENTRED}`;
  if (!root.adoptedStyleSheets) return insertStyle(root, css);
  // Unlike a `<style>`, it passes a CSP.
  if (!sheets[tag]) {
    sheets[tag] = new CSSStyleSheet();
    sheets[tag].replaceSync(css);
  }
  root.adoptedStyleSheets = [sheets[tag]];
}

function pageRules(): string[] {
  const rules = [`.${CONTENT_CLASS}>img,.${CONTENT_CLASS}>svg${PICTURES}`, `.${CENTRED_CLASS}>*${CENTRED}`];
  each(['spin-record', 'pivot-arm', 'record-player'], (tag) =>
    rules.push(`${tag}{${HOST_STYLES[tag]}}`, `${tag}[hidden]{display:none}`),
  );
  return rules;
}

/** For browsers without shadow roots. The rules come before all of the page's. */
export function stylePage(): void {
  if (!pageHasStyles) insertStyle(document.getElementsByTagName('head')[0], pageRules().join(''));
  pageHasStyles = true;
}

/** A CSP that refuses a `<style>` still lets script add rules to a sheet of the page's. Call it once those have loaded. */
export function borrowPageSheet(): void {
  each(document.styleSheets ?? [], (sheet) => {
    if (!wasRefused || hasBorrowed || !/^(all|screen)?$/.test(sheet.media.mediaText)) return;
    try {
      each(pageRules(), (rule, index) => sheet.insertRule(rule, index));
      hasBorrowed = true;
    } catch {
      // It is from another origin, or starts with `@import`.
    }
  });
}
