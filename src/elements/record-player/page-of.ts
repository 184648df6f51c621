import { languageAt } from '../../dom/language.js';
import { windowOf } from '../../dom/own-window.js';
import type { Page } from '../../player/core/page.js';
import { fillIn, type Words } from './strings.js';

/** A link resolves a URL, and unlike `new URL` keeps one that is malformed, for the error message. */
function absoluteUrl(url: string): string {
  const link = document.createElement('a');
  link.href = url;
  return link.href;
}

const isImage = (src: string): Promise<boolean> =>
  new Promise((resolve) => {
    Object.assign(new Image(), { onload: () => resolve(true), onerror: () => resolve(false), src });
  });

function loadOf(view: Window): Promise<unknown> {
  if (view.document.readyState === 'complete') return Promise.resolve();
  return new Promise((resolve) =>
    view.addEventListener('load', () => view.setTimeout(resolve), { once: true }),
  );
}

/** The page round an element, as its `Player` asks about it. */
export const pageOf = (element: Element, words: () => Words): Page => ({
  untitled: (number) => fillIn(words().untitled, { number }),
  languages: () => [languageAt(element), ...navigator.languages],
  absoluteUrl,
  isImage,
  loaded: () => loadOf(windowOf(element)),
});
