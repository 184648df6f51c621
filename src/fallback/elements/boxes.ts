// Makes and measures the boxes that the basic tier draws with. Their styles are inline, where a page's rules lose.
import type { Size } from '../../math/geometry.js';

/** A transition would make us measure the size that a box had before. */
const RESET =
  'display:block;margin:0;padding:0;border:0;float:none;max-width:none;max-height:none;background:none;' +
  '-webkit-transition:none;transition:none;';

export function addBox<Tag extends keyof HTMLElementTagNameMap>(
  parent: Node,
  tag: Tag,
  css: string,
): HTMLElementTagNameMap[Tag] {
  const box = document.createElement(tag);
  box.style.cssText = RESET + css;
  return parent.appendChild(box);
}

export function addPicture(parent: Node, src: string, css: string): HTMLImageElement {
  const picture = addBox(parent, 'img', `-ms-interpolation-mode:bicubic;${css}`);
  picture.alt = '';
  picture.src = src;
  return picture;
}

export function empty(parent: Node): void {
  while (parent.firstChild) parent.removeChild(parent.firstChild);
}

export const px = (length: number): string => `${length.toFixed(2)}px`;

/** Old IE's has lengths as they were written. */
export const styleOf = (element: Element): CSSStyleDeclaration =>
  (window.getComputedStyle && window.getComputedStyle(element, null)) ??
  (element as { currentStyle?: CSSStyleDeclaration }).currentStyle!;

/** 0 for any other unit. */
export const pixelsIn = (length: string): number => (/px$/.test(length) ? parseFloat(length) : 0);

export function contentSize(element: HTMLElement): Size {
  const { paddingLeft, paddingRight, paddingTop, paddingBottom } = styleOf(element);
  return {
    width: element.clientWidth - pixelsIn(paddingLeft) - pixelsIn(paddingRight),
    height: element.clientHeight - pixelsIn(paddingTop) - pixelsIn(paddingBottom),
  };
}

/** A custom property of the page's, where the browser has them. */
export function themeColor(element: Element, name: string, usual: string): string {
  const style = styleOf(element);
  return (style?.getPropertyValue && style.getPropertyValue(name)) || usual;
}
